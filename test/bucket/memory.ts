// A service in memory, with S3's semantics: s3.test.ts holds both to one contract.
import { setImmediate as tick } from "node:timers/promises";
import fc from "fast-check";
import type { Bucket, Stored } from "../../functions/bucket/bucket.ts";
import { memoryBucket as bucketOver } from "../../functions/bucket/memory.ts";
import type { Task } from "../../functions/bucket/messages.ts";
import type { Notice, Service } from "../../functions/bucket/service.ts";

export const ORIGIN = "https://medals.example";

export function memoryBucket(objects = new Map<string, Stored>()) {
  return { ...bucketOver(objects), copy: () => memoryBucket(new Map(objects)) };
}

/** What the service sets itself waits in `tasks` until a test carries it out. */
export function serviceOn<B extends Bucket>(inbox: B, site: B) {
  const [tasks, notices, retries]: [Task[], Notice[], number[]] = [[], [], []];
  const messaging = {
    enqueue: async (task: Task) => void tasks.push(task),
    redeliver: async (_, seconds: number) => void retries.push(seconds),
    notify: async (notice: Notice) => void notices.push(notice),
  };
  return { inbox, site, origin: ORIGIN, release: "test", tasks, notices, retries, ...messaging };
}

export const memoryService = () => serviceOn(memoryBucket(), memoryBucket());

/** The same buckets, with nothing in the queues. */
export const copyOf = ({ inbox, site }) => serviceOn(inbox.copy(), site.copy());

export type Around = (call: () => Promise<unknown>, method: string, key: string) => Promise<unknown>;

/** The same service, with `around` wrapped round each call to either bucket or to a queue. */
export function intercept<S extends Service>(service: S, around: Around): S {
  const wrap = (bucket: Bucket) =>
    new Proxy(bucket, {
      get:
        (target, method: keyof Bucket) =>
        (key: string, ...rest: unknown[]) =>
          around(() => Reflect.apply(target[method], target, [key, ...rest]), method, key),
    });
  const enqueue = (task: Task) => around(() => service.enqueue(task), "enqueue", JSON.stringify(task));
  return { ...service, inbox: wrap(service.inbox), site: wrap(service.site), enqueue };
}

/** Lists each call, as "put reports/index.json". */
export function watch<S extends Service>(service: S) {
  const calls: string[] = [];
  return { ...intercept(service, (call, method, key) => (calls.push(`${method} ${key}`), call())), calls };
}

/** A read has no effect, so failing after it is the same as failing before it. */
export const isRead = (call: string) => /^(get|head|list) /.test(call);

/** The call with this number fails, "before" or "after" it takes effect. */
export function failingAt<S extends Service>(service: S, at: number, when: string): S {
  let count = 0;
  return intercept(service, async (call) => {
    if (count++ !== at) return call();
    if (when === "after") await call();
    throw new Error("InternalError");
  });
}

export const DELAYS = fc.infiniteStream(fc.constantFrom(0, 0, 0, 1, 1, 2, 5, 60));

export async function pause(turns: number) {
  for (let turn = 0; turn < turns; turn++) await tick();
}

/** Every call waits for a number of turns that the seed decides. */
export function jittery<S extends Service>(service: S, delays: Iterator<number>): S {
  return intercept(service, (call) => pause(delays.next().value).then(call));
}
