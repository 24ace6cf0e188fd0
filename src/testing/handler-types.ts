import type { LoneSuccess } from "../api/result-types.ts";
import type { SchemaInput, SchemaOutput } from "../pipeline/validate/schema.ts";
import type { MockCall } from "./mock-types.ts";
import type { BrokenReply, Sequence, StatusReply } from "./reply.ts";

/** In a union, `unknown` would swallow the function, and leave its parameter untyped. */
export type Anything = {} | null | undefined | void;

type Step<Call, Answer> = Answer | ((call: Call) => Answer | Promise<Answer>);

/** What a route holds: an answer, a function that gives one, or a sequence of either. */
export type Handler<Call, Answer> = Step<Call, Answer> | Sequence<Step<Call, Answer>>;

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type ToNumber<Text> = Text extends `${infer Value extends number}` ? Value : never;
type Hundred<First extends number> = ToNumber<`${First}${Digit}${Digit}`>;
type Exact<Key> = Key extends number ? Key : ToNumber<Key>;
type InRange<Key> = Key extends `${infer First extends number}XX` ? Hundred<First> : never;
type Statuses<Key, All> = Exact<Key> | Exclude<InRange<Key>, Exact<All>>;

type Input<Schema> =
  unknown extends SchemaInput<Schema>
    ? Anything
    : SchemaInput<Schema> | EmptyFor<SchemaInput<Schema>>;

/** An empty body is read as `null`. */
type EmptyFor<Value> = null extends Value ? undefined : never;

type Listed<Responses, Key = keyof Responses> = Key extends keyof Responses
  ? [Statuses<Key, keyof Responses>] extends [never]
    ? never
    : StatusReply<Statuses<Key, keyof Responses>, Input<Responses[Key]>>
  : never;

type Unlisted<First extends number, Responses> = Exclude<
  Hundred<First>,
  Statuses<keyof Responses, never>
>;

type Success<Endpoint, Responses> =
  | (Listed<Responses> extends infer Each
      ? Each extends StatusReply<Hundred<2>>
        ? Each
        : never
      : never)
  | (Endpoint extends { response: infer Schema }
      ? StatusReply<Unlisted<2, Responses>, Input<Schema>>
      : Hundred<2> extends Unlisted<2, Responses>
        ? StatusReply<Hundred<2>, Anything>
        : LoneSuccess<Endpoint> extends infer Key
          ? Key extends keyof Responses
            ? StatusReply<Unlisted<2, Responses>, Input<Responses[Key]>>
            : never
          : never);

type BodyOf<Reply> = Reply extends { body: infer Body } ? Body : never;

type Answer<Endpoint, Responses = Endpoint extends { responses: infer R } ? R : {}> =
  | BodyOf<Success<Endpoint, Responses>>
  | Success<Endpoint, Responses>
  | Listed<Responses>
  | StatusReply<
      Unlisted<3 | 4 | 5, Responses>,
      Responses extends { default: infer Schema } ? Input<Schema> | undefined : unknown
    >
  | BrokenReply
  | Response;

/** JSON leaves out an optional field that is `undefined`. */
type SentField<Value, Key extends keyof Value> =
  {} extends Pick<Value, Key> ? Exclude<Value[Key], undefined> : Value[Key];

/** What is left of a value after a trip through JSON. */
type AsJson<Value> = Value extends { toJSON(): infer Json }
  ? Json
  : Value extends object
    ? { [Key in keyof Value]: AsJson<SentField<Value, Key>> }
    : Value extends bigint
      ? number
      : Value;

type SentBody<Endpoint> = Endpoint extends { bodyAs: "urlencoded" | "multipart" }
  ? Record<string, unknown>
  : Endpoint extends { bodyAs: "binary" }
    ? unknown
    : Endpoint extends { body: infer Schema }
      ? AsJson<SchemaOutput<Schema>>
      : unknown;

/** Handlers for any of the endpoints `E`. An answer is what the endpoint's schema takes. */
export type MockHandlers<E> = {
  readonly [Key in keyof E]?: Handler<MockCall<Key, SentBody<E[Key]>>, Answer<E[Key]>>;
};
