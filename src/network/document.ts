import type { Attribute, Relation } from "./vocabulary.ts";

/** A lemma pinned for one language, with what is known of it. */
export interface PinnedWord {
  lemma: string;
  pos?: string;
  reading?: string;
}

/** What a node is, in either spelling. */
export interface NodeContent {
  concept?: string;
  name?: string | Record<string, string>;
  word?: Record<string, string | PinnedWord>;
  value?: number;
  date?: string;
  literal?: string;
  empty?: true;
  temporary?: true;
  attributes?: Attribute[];
}

export interface DocumentHeader {
  $schema?: string;
  version?: 1;
  label?: string;
}

export interface NetworkNode extends NodeContent {
  id: string;
  scope?: string;
}

export interface NetworkArc {
  from: string;
  relation: Relation;
  to: string;
}

/** The spelling that programs emit. */
export interface NetworkDocument extends DocumentHeader {
  main: string | string[];
  nodes: NetworkNode[];
  arcs?: NetworkArc[];
}

export type NestedValue = string | number | NestedNode;

export interface NestedNode
  extends NodeContent,
    Partial<Record<Relation | `${Relation}-of`, NestedValue | NestedValue[]>> {
  id?: string;
  ref?: string;
  scope?: NestedValue;
}

/** The spelling that people write. */
export type NestedDocument = DocumentHeader & (NestedNode | { text: NestedValue[] });

export type Document = NetworkDocument | NestedDocument;
