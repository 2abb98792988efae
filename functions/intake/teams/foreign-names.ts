// Teams by their names in other languages. Loaded only when a name is not English.
import ar from "i18n-iso-countries/langs/ar.json";
import cs from "i18n-iso-countries/langs/cs.json";
import da from "i18n-iso-countries/langs/da.json";
import de from "i18n-iso-countries/langs/de.json";
import el from "i18n-iso-countries/langs/el.json";
import es from "i18n-iso-countries/langs/es.json";
import fi from "i18n-iso-countries/langs/fi.json";
import fr from "i18n-iso-countries/langs/fr.json";
import he from "i18n-iso-countries/langs/he.json";
import hi from "i18n-iso-countries/langs/hi.json";
import hu from "i18n-iso-countries/langs/hu.json";
import id from "i18n-iso-countries/langs/id.json";
import it from "i18n-iso-countries/langs/it.json";
import ja from "i18n-iso-countries/langs/ja.json";
import ko from "i18n-iso-countries/langs/ko.json";
import nb from "i18n-iso-countries/langs/nb.json";
import nl from "i18n-iso-countries/langs/nl.json";
import pl from "i18n-iso-countries/langs/pl.json";
import pt from "i18n-iso-countries/langs/pt.json";
import ro from "i18n-iso-countries/langs/ro.json";
import ru from "i18n-iso-countries/langs/ru.json";
import sv from "i18n-iso-countries/langs/sv.json";
import th from "i18n-iso-countries/langs/th.json";
import tr from "i18n-iso-countries/langs/tr.json";
import uk from "i18n-iso-countries/langs/uk.json";
import vi from "i18n-iso-countries/langs/vi.json";
import zh from "i18n-iso-countries/langs/zh.json";
import { distinct, groupBy, lazy } from "../../common/collections.ts";
import { EVERYDAY_NAMES } from "./everyday-names.ts";
import { aliasesIn, englishNames, isoNamesIn, nameKey, type Names } from "./names.ts";

const LANGUAGES = [
  ar,
  cs,
  da,
  de,
  el,
  es,
  fi,
  fr,
  he,
  hi,
  hu,
  id,
  it,
  ja,
  ko,
  nb,
  nl,
  pl,
  pt,
  ro,
  ru,
  sv,
  th,
  tr,
  uk,
  vi,
  zh,
];

/** The names that medal tables use where the ISO lists have another. */
const ALIASES = `AIN Individuelle Neutrale Athleten|Neutrale Athleten|Athlètes neutres|Atletas Individuales Neutrales|Atletas Neutrales Individuales|Atleti Individuali Neutrali|Atletas Individuais Neutros|Индивидуальные нейтральные атлеты|个人中立运动员|中立選手
BLR Weißrussland|Biélorussie|Bielorrusia|Bielorussia|Wit-Rusland|Белоруссия|Беларусь
BRN Bahreïn|Baréin|Bahrein|Barém
CHN Volksrepublik China|République populaire de Chine|República Popular China|КНР|中国|中國|중국
CIV Elfenbeinküste|Costa de Marfil|Costa d'Avorio|Costa do Marfim|Ivoorkust
CZE Tschechien|Tschechische Republik|Tchéquie|République tchèque|Chequia|República Checa|Cechia|Repubblica Ceca|Tchéquia|Chéquia|Tsjechië|Чехия
EOR Flüchtlingsteam|Olympisches Flüchtlingsteam|Équipe olympique des réfugiés|Équipe des réfugiés|Equipo Olímpico de Refugiados|Equipo Olímpico de Atletas Refugiados|Atleti Olimpici Rifugiati|Squadra Olimpica Rifugiati|Equipe Olímpica de Refugiados|Vluchtelingenteam|Сборная беженцев|难民代表团|難民選手団
GBR Großbritannien|Grande-Bretagne|Gran Bretaña|Gran Bretagna|Grã-Bretanha|Groot-Brittannië|Storbritannien|Wielka Brytania|Büyük Britanya|Великобритания|英国|英國|イギリス
HKG Hong Kong, Chine|Hongkong, China|Hong Kong, Cina|中国香港|香港
IRI République islamique d'Iran|Irán|Irã|Иран
KOR Südkorea|Republik Korea|Corée du Sud|République de Corée|Corea del Sur|República de Corea|Corea del Sud|Coreia do Sul|Zuid-Korea|Южная Корея|Республика Корея|韩国|韓國|韓国|한국|대한민국
MDA Moldau|Republik Moldau|Moldawien|Moldavie|Moldavia|Молдавия|Молдова
NED Pays-Bas|Países Bajos|Holanda|Olanda|Países Baixos
PRK Nordkorea|Corée du Nord|Corea del Norte|Corea del Nord|Coreia do Norte|Noord-Korea|КНДР|Северная Корея|朝鲜|北朝鮮|북한
ROC Russisches Olympisches Komitee|Comité olympique de Russie|Comité olympique russe|Comité Olímpico Ruso|ОКР|俄罗斯奥委会|ロシアオリンピック委員会
RSA ЮАР|南アフリカ
RUS Russland|Russie|Rusia|Rússia|Rusland|Россия|ロシア
TPE Chinesisch Taipeh|Taipei chinois|China Taipéi|Taipéi Chino|Taipei Cinese|Taipé Chinês|Taipé Chinesa|Chinees Taipei|Китайский Тайбэй|中华台北|中国台北|中華台北|チャイニーズタイペイ|台湾|대만
USA Vereinigte Staaten|États-Unis|Estados Unidos|EE. UU.|Stati Uniti|Verenigde Staten|США|美国|美國|アメリカ|米国`;

/** English names keep their meaning. A name that means two teams in different languages is left out. */
export const foreignNames = lazy((): Names => {
  const pairs = [...LANGUAGES.flatMap(isoNamesIn), ...aliasesIn(ALIASES), ...aliasesIn(EVERYDAY_NAMES)];
  const names = [...groupBy(pairs, ([name]) => nameKey(name))].flatMap(([key, group]) => {
    const [team, ...others] = distinct(group.map(([, meant]) => meant));
    return team && others.length === 0 ? [[key, [team]] as const] : [];
  });
  return new Map([...names, ...englishNames()]);
});
