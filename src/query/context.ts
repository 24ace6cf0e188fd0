import { isServer, QueryClient, type Query } from "@tanstack/query-core";
import type { ErasedInput } from "../api/describer.ts";
import { stateOf } from "../client/client-state.ts";
import { mapFailure } from "../client/finish-call.ts";
import { runWithDefaults } from "../client/run-with-defaults.ts";
import { HEAD_STEPS } from "../client/steps.ts";
import { unsent, type CallInfo } from "../errors/call-error.ts";
import type { FetchError } from "../errors/errors.ts";
import { err, type Result } from "../result/result.ts";
import type { Owner } from "./keys.ts";
import { nameApi } from "./name-api.ts";
import type { QueriesOptions } from "./query-types.ts";
import { Sweeper } from "./sweeper.ts";
import { watchWrites } from "./writes.ts";

export interface ErasedApi {
  call(key: string, input?: ErasedInput): Promise<Result<unknown, unknown>>;
}

const living = (clients: readonly WeakRef<QueryClient>[]): QueryClient[] =>
  clients.flatMap((each) => each.deref() ?? []);

/** What the parts of one `createQueries` share. */
export class Context {
  readonly api: ErasedApi;
  readonly settings: QueriesOptions;
  readonly owner: Owner;
  readonly ownClient: QueryClient;
  readonly sweeper: Sweeper | undefined;
  #adopted: WeakRef<QueryClient>[] = [];
  #noticed: WeakRef<QueryClient>[] = [];

  constructor(api: ErasedApi, settings: QueriesOptions) {
    this.api = api;
    this.settings = settings;
    this.owner = [
      "surefetch",
      settings.name ?? nameApi(api, settings.queryClient),
      settings.scope ?? null,
    ];
    this.ownClient = (settings.queryClient as QueryClient | undefined) ?? new QueryClient();
    watchWrites(this.ownClient);
    this.sweeper = isServer ? new Sweeper(this.owner, settings.gcTime) : undefined;
  }

  /** Notes a provider's client that hooks are mounted under, so that the methods reach it too. */
  adopt(client: QueryClient): void {
    if (client === this.ownClient || living(this.#adopted).includes(client)) return;
    watchWrites(client);
    this.#adopted = [new WeakRef(client), ...this.#adopted.filter((each) => each.deref())];
  }

  /** Notes a client that has run our options, as under TanStack's own hooks, for the same reason. */
  notice(client: QueryClient): void {
    // On a server such a client belongs to one request, and must not serve the next.
    if (isServer || this.clients().includes(client)) return;
    watchWrites(client);
    this.#noticed = [new WeakRef(client), ...this.#noticed.filter((each) => each.deref())];
  }

  /** Every client that holds our entries. The first is the one to read and fetch through. */
  clients(): [QueryClient, ...QueryClient[]] {
    const adopted = living(this.#adopted);
    const known = this.settings.queryClient
      ? [this.ownClient, ...adopted]
      : [...adopted, this.ownClient];
    return [...new Set([...known, ...living(this.#noticed)])] as [QueryClient];
  }

  /** An Err as the API itself would give it, through its `mapError`. */
  fail(key: string, makeError: (call: CallInfo) => FetchError): Promise<Result<never, unknown>> {
    const [method = "", url = ""] = String(key).split(/ (.*)/s);
    return runWithDefaults(
      stateOf(this.api),
      () => ({
        method,
        steps: HEAD_STEPS,
        route: url,
        layers: [],
        run: () => err(makeError(unsent(method, url))),
      }),
      mapFailure,
    ) as Promise<Result<never, unknown>>;
  }
}

export const findEntry = (client: QueryClient, queryKey: readonly unknown[]): Query | undefined =>
  client.getQueryCache().get(client.defaultQueryOptions({ queryKey }).queryHash);

/** Where `createQueries` keeps its Context, for the hooks. */
export const CONTEXT_KEY: symbol = /* @__PURE__ */ Symbol.for("surefetch.queries");
