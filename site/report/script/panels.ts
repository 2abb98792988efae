// Shows the countries' panels as modal dialogs, which hold the focus and close on Escape.

const panels = (report: HTMLElement): HTMLDialogElement[] => [...report.querySelectorAll("dialog")];

/** Closes a panel from its Close link, or by a click outside it. */
export function enhancePanels(report: HTMLElement): void {
  for (const panel of panels(report)) {
    panel.addEventListener("click", (event) => {
      if (event.target !== panel && !(event.target as Element).closest(".close")) return;
      event.preventDefault();
      panel.close();
    });
  }
}

/** Opens the panel with this id and closes any other. Says whether there is such a panel. */
export function showPanel(report: HTMLElement, id: string): boolean {
  const wanted = panels(report).find((panel) => panel.id === id);
  for (const panel of panels(report)) if (panel !== wanted) panel.close();
  if (wanted && !wanted.open) wanted.showModal();
  return wanted !== undefined;
}

/** Keeps the open panel and the address in step, so that a panel can be shared and Back closes it. */
export function followAddress(report: HTMLElement): void {
  const follow = (): boolean => showPanel(report, location.hash.slice(1));
  for (const panel of panels(report)) {
    panel.addEventListener("close", () => {
      if (!panel.open && location.hash === `#${panel.id}`)
        history.replaceState(null, "", location.href.split("#")[0]);
    });
  }
  // Opened before the address changes, a dialog knows which link to hand the focus back to.
  report.addEventListener("click", (event) => {
    const id = localTarget(event);
    if (id !== undefined && showPanel(report, id)) {
      event.preventDefault();
      history.pushState(null, "", `#${id}`);
    }
  });
  addEventListener("hashchange", follow);
  follow();
}

/** The id that a plain click leads to, on a link within the page or on the map. */
export function localTarget(event: MouseEvent): string | undefined {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey) return undefined;
  const link = (event.target as Element).closest("a[href^='#'], [data-panel]");
  return link?.getAttribute("data-panel") ?? link?.getAttribute("href")?.slice(1);
}
