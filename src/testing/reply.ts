/** Any value. As the constraint of a `const` type parameter, it keeps arrays mutable. */
export type Literal =
  | string
  | number
  | boolean
  | {}
  | null
  | undefined
  | Literal[]
  | { [key: string]: Literal };

export interface Timing {
  /** Milliseconds to wait first. `Infinity` never answers. An abort ends the wait. */
  readonly delay?: number | undefined;
}

interface ReplyOptions extends Timing {
  readonly headers?: Readonly<Record<string, string>> | undefined;
}

/** An answer with a status of its own. */
export interface StatusReply<Status extends number = number, Body = unknown> extends ReplyOptions {
  readonly "~mock": "status";
  readonly status: Status;
  readonly body: Body;
}

/** A connection that fails. */
export interface BrokenReply extends Timing {
  readonly "~mock": "broken";
  readonly code: string;
}

/** One answer for each call in turn. */
export interface Sequence<Step = unknown> {
  readonly "~mock": "sequence";
  readonly steps: readonly Step[];
}

export interface Reply {
  /** Answers with a status and no body. */
  <Status extends number>(status: Status): StatusReply<Status, undefined>;
  /** Answers with a status and a body, and with headers or a delay if `options` has them. */
  <Status extends number, const Body extends Literal>(
    status: Status,
    body: Body,
    options?: ReplyOptions,
  ): StatusReply<Status, NoInfer<Body>>;
  /** Fails as a broken connection does. The default `code` is `ECONNRESET`. */
  readonly networkError: (options?: Timing & { readonly code?: string }) => BrokenReply;
  /** Gives each call to the route the next answer. The last one repeats. */
  // `Expected` comes from the place where the sequence stands, and so types each step's parameter.
  readonly sequence: <Expected, Steps extends [Expected, ...Expected[]]>(
    ...steps: Steps
  ) => Sequence<Expected & Steps[number]>;
}

/** Describes an answer that is more than a value. */
export const reply: Reply = /* @__PURE__ */ Object.assign(
  <Status extends number, Body>(status: Status, body?: Body, options?: ReplyOptions) => ({
    ...options,
    "~mock": "status" as const,
    status,
    body,
  }),
  {
    networkError: (options?: Timing & { readonly code?: string }): BrokenReply => ({
      "~mock": "broken",
      code: options?.code ?? "ECONNRESET",
      delay: options?.delay,
    }),
    sequence<Steps extends unknown[]>(...steps: Steps): Sequence<Steps[number]> {
      if (!steps.length) throw new TypeError("reply.sequence needs at least one answer");
      return { "~mock": "sequence", steps };
    },
  },
);

/** Tells what `reply` made from a value that is to be sent as it is. */
export const isScripted = (answer: unknown): answer is StatusReply | BrokenReply | Sequence =>
  "~mock" in Object(answer);
