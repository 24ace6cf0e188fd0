import { InputError, type Warn } from "../input-error.ts";
import { asNode, asText, child, isNode, type Node } from "../json.ts";
import type { Document } from "../read/load-document.ts";
import { shareWaivers } from "./adjust-fields.ts";
import { breakCycles } from "./break-cycles.ts";
import { declaredTag, inherits, parentDiscriminator } from "./find-heirs.ts";
import { Names } from "./names.ts";
import { isNested, narrowUnion } from "./narrow-union.ts";
import { readDoc } from "./read-scalars.ts";
import { readSchema, type SchemaContext } from "./read-schema.ts";
import { tagsOf, UNKNOWN, walk, type Definition, type Shape, type Use } from "./shape.ts";

/** The words of a place that name what is there: a file's name, or the end of a pointer. */
function nameAt(at: string): string {
  const [file = "", pointer = ""] = at.split("#");
  const steps = pointer
    .split("/")
    .filter(
      (step) =>
        !/^(|components|schemas|definitions|\$defs|properties|paths|content|schema|application~1json)$/.test(
          step,
        ),
    );
  return steps.slice(-3).join(" ").replace(/~[01]/g, " ") || file.replace(/^.*[\\/]|\.\w+$/g, "");
}

/** A document's named schemas. Each is read once, and only if something needs it. */
export class Schemas implements SchemaContext {
  readonly warn: Warn;
  readonly names: Names = new Names();
  /** Those in use, in the order that they were first needed. */
  readonly definitions: Definition[] = [];
  readonly #document: Document;
  /** By the schema object, or where that is a boolean by its place. */
  readonly #known = new Map<
    unknown,
    { shape: Shape & { kind: "named" }; schema: unknown; key: string; isUsed?: boolean }
  >();
  readonly #components: unknown[] = [];
  readonly #unread: [Definition, unknown][] = [];
  readonly #discriminated: [union: Shape, discriminator: Node, at: string][] = [];
  /** For each parent, the union of its heirs. Absent where a parent stands only for itself. */
  readonly #families: Map<Shape, Shape> | undefined;
  readonly #familyUnions: [
    union: Shape & { kind: "union" },
    parent: Shape,
    field: string,
    tag: string,
  ][] = [];

  constructor(document: Document, warn: Warn, narrowsParents: boolean) {
    this.#families = narrowsParents ? new Map() : undefined;
    this.#document = document;
    this.warn = warn;
    const { root, isSwagger } = document;
    const components = asNode(
      isSwagger ? root["definitions"] : asNode(root["components"])["schemas"],
    );
    // All are named first, so that a name does not depend on which operations are included.
    for (const [key, name] of this.names.claimAll(Object.keys(components))) {
      let [schema, at] = [components[key], this.#componentAt(key)];
      const ref = asText(asNode(schema)["$ref"]);
      // A component that only points to another file gives its name to what is there.
      if (ref && !ref.startsWith("#") && Object.keys(schema as Node).length === 1) {
        const target = this.#tryFollow(ref, at);
        if (target && !this.#known.has(target.value)) ({ value: schema, at } = target);
      }
      const identity = isNode(schema) && !this.#known.has(schema) ? schema : at;
      this.#declare(identity, name, key, schema, at);
      this.#components.push(identity);
    }
  }

  #componentAt(key: string): string {
    return child(
      this.#document.at,
      ...(this.#document.isSwagger ? ["definitions"] : ["components", "schemas"]),
      key,
    );
  }

  #tryFollow(ref: string, at: string): { value: unknown; at: string } | undefined {
    try {
      return this.#document.follow(ref, at);
    } catch (thrown) {
      if (thrown instanceof InputError) return undefined;
      throw thrown;
    }
  }

  #declare(identity: unknown, name: string, key: string, schema: unknown, at: string): void {
    // Fastify numbers its shared schemas, and keeps each one's `$id` as its title.
    const alias = /^def-\d+$/.test(key) ? asText(asNode(schema)["title"]) : undefined;
    const definition = { name, alias, at, shape: UNKNOWN, doc: readDoc(asNode(schema)) };
    const entry = { shape: { kind: "named" as const, definition }, schema, key };
    this.#known.set(identity, entry).set(at, entry);
  }

  #use(identity: unknown): Shape {
    const entry = this.#known.get(identity)!;
    if (!entry.isUsed) {
      entry.isUsed = true;
      this.definitions.push(entry.shape.definition);
      this.#unread.push([entry.shape.definition, entry.schema]);
    }
    return entry.shape;
  }

  refer(ref: string, from: string): Shape {
    const { value, at } = this.#document.follow(ref, from);
    const identity = this.#known.has(at) || !isNode(value) ? at : value;
    if (!this.#known.has(identity))
      this.#declare(identity, this.names.claim(nameAt(at)), nameAt(at), value, at);
    const shape = this.#use(identity);
    // An heir takes in its parent's own fields. Anywhere else, a parent stands for any of its heirs.
    if (!this.#families || this.#known.has(from.replace(/(\/allOf\/\d+)+$/, ""))) return shape;
    if (!this.#families.has(shape)) this.#families.set(shape, this.#familyOf(identity) ?? shape);
    return this.#families.get(shape)!;
  }

  /**
   * Names the union of a parent's heirs, if it has a discriminator and any heirs.
   *
   * `PetVariant` refuses a tag that the document does not know. It includes `Pet` itself if the
   * `mapping` lists it, or if there is no `mapping`.
   */
  #familyOf(identity: unknown): Shape | undefined {
    const { shape: parent, schema, key } = this.#known.get(identity)!;
    const discriminator = parentDiscriminator(schema);
    if (!discriminator) return undefined;
    const { name, at, doc } = parent.definition;
    const mapping = { ...asNode(discriminator["mapping"]) };
    const { defaultMapping, propertyName } = discriminator;
    const listed = [...Object.values(mapping), ...(defaultMapping ? [defaultMapping] : [])].flatMap(
      (target) => this.#variantAt(target, at) ?? [],
    );
    const members = new Set<Shape>();
    for (const each of new Set([identity, ...this.#components])) {
      const heir = this.#known.get(each)!;
      const peek = (ref: string): unknown => this.peek(ref, heir.shape.definition.at);
      if (!listed.includes(heir.shape) && !inherits(heir.schema, schema, peek)) continue;
      members.add(this.#use(each));
      const tag = declaredTag(heir.schema);
      if (tag) mapping[tag] ??= heir.key;
    }
    if (![...members].some((member) => member !== parent)) return undefined;
    const union = { kind: "union" as const, members: [...members] };
    if (!listed.length) this.#familyUnions.push([union, parent, `${propertyName}`, key]);
    this.discriminate(union, { ...discriminator, mapping }, at);
    const definition = { name: this.names.claim(`${name} variant`), at, doc, shape: union };
    this.definitions.push(definition);
    return { kind: "named", definition };
  }

  peek(ref: string, from: string): unknown {
    // Reading that schema reports a fault, at its proper place.
    return this.#tryFollow(ref, from)?.value;
  }

  discriminate(union: Shape, discriminator: Node, at: string): void {
    this.#discriminated.push([union, discriminator, at]);
  }

  /** Gives a name to a part of an operation. */
  define(name: string, shape: Shape, use: Use, at: string): Shape {
    const definition = { name: this.names.claim(name), at, shape, use };
    this.definitions.push(definition);
    return { kind: "named", definition };
  }

  useAll(): void {
    for (const identity of this.#components) this.#use(identity);
  }

  /** Reads the definitions that have been referred to. It is a queue, as chains can be very long. */
  readPending(): void {
    for (const [definition, schema] of this.#unread)
      definition.shape = readSchema(schema, definition.at, this);
    this.#unread.length = 0;
  }

  /** Does what needs every definition to have been read. */
  finish(): void {
    this.readPending();
    breakCycles(this.definitions, this.warn);
    for (const { shape } of this.definitions) walk(shape, shareWaivers);
    // With no mapping, a parent's own name is a tag too, unless its list of tags leaves that out.
    for (const [union, parent, field, tag] of this.#familyUnions)
      if (tagsOf(parent, field)?.includes(tag) ?? true) union.members.push(parent);
    const nested = new Set(this.#discriminated.filter(([union]) => isNested(union)));
    for (const each of this.#discriminated) if (!nested.has(each)) this.#narrow(...each);
    for (const each of nested) this.#narrow(...each);
  }

  /** The schema that a discriminator points to, by its name or by a reference. */
  #variantAt(target: unknown, at: string): Shape | undefined {
    const named = this.#known.get(this.#componentAt(`${target}`));
    if (named) return named.shape;
    const found = this.#tryFollow(this.#document.absolute(`${target}`, at), at);
    return (this.#known.get(found?.at) ?? this.#known.get(found?.value))?.shape;
  }

  #narrow(union: Shape, { propertyName: name, mapping, defaultMapping }: Node, at: string): void {
    if (union.kind !== "union" || typeof name !== "string") return;
    union.members = narrowUnion(union.members, {
      name,
      mapping: Object.entries(asNode(mapping)).map(([tag, target]) => ({
        tag,
        shape: this.#variantAt(target, at),
      })),
      fallback: defaultMapping === undefined ? undefined : this.#variantAt(defaultMapping, at),
      implicitTag: ({ definition }) => this.#known.get(definition.at)!.key,
    });
  }
}
