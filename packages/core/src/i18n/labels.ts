import {
  assignDefined,
  type Check,
  checkString,
  createFieldsCheck,
  createUniformFieldChecks,
} from '@colonnade/formatter';
import { COLONNADE_LABELS, type LaterLabel, MESSAGE_LABELS, type MessageLabels, PARSER_LABELS } from './english.ts';

/** The labels that a page uses. In a label, `%s` is replaced with the next value, and `%2` with the second value. */
export type Labels = { readonly [Name in keyof typeof PARSER_LABELS | keyof typeof COLONNADE_LABELS]: string };

/**
 * The labels of a page: the headings and other text that the author did not write. Stored help may lack some of them.
 */
export type StoredLabels = Omit<Labels, LaterLabel> & Partial<Pick<Labels, LaterLabel>>;

export const PAGE_LABEL_NAMES = [...Object.keys(PARSER_LABELS), ...Object.keys(COLONNADE_LABELS)] as (keyof Labels)[];

const ENGLISH_LABELS: Words = { ...PARSER_LABELS, ...COLONNADE_LABELS, ...MESSAGE_LABELS };

/** Returns the English labels, overridden by each of `layers` in order. */
export function resolveLabels(...layers: readonly (Partial<Words> | undefined)[]): Words {
  const labels = { ...ENGLISH_LABELS };
  for (const layer of layers) if (layer) assignDefined(labels, layer);
  return labels;
}

/** Returns the subset of `labels` that is stored with a page. Labels that only error messages use are omitted. */
export function pickStoredLabels(labels: Labels): StoredLabels {
  return Object.fromEntries(PAGE_LABEL_NAMES.map(name => [name, labels[name]])) as Labels;
}

/**
 * Replaces the placeholders in `label` with `values`: `%s` takes the next value, and `%1` to `%4` take the value at
 * that position.
 */
export function formatLabel(label: string, ...values: readonly string[]): string {
  let nextIndex = 0;
  return label.replace(/%([s1-4])/g, (placeholder, specifier: string) =>
    specifier === 's' ? (values[nextIndex++] ?? '') : (values[Number(specifier) - 1] ?? placeholder),
  );
}

/**
 * Like `formatLabel`, for a single `value` that is not a string, such as styled spans. Returns the text segments of
 * `label`, with the items of `value` in place of the placeholder.
 */
export function formatLabelSegments<Segment>(label: string, value: readonly Segment[]): (string | Segment)[] {
  const placeholder = '\0';
  return formatLabel(label, placeholder)
    .split(placeholder)
    .flatMap((text, index) => (index === 0 ? [text] : [...value, text]));
}

/**
 * Returns the singular form of `label` if `count` is 1, and otherwise its plural form. The forms are separated by `|`.
 */
export function selectPluralForm(label: string, count: number): string {
  const [singular = '', plural = singular] = label.split('|');
  return count === 1 ? singular : plural;
}

/** Joins `items` as `a`, `a and b` or `a, b and c`. `conjunctionLabel` is the label for "and" or "or". */
export function joinAsList(items: readonly string[], conjunctionLabel: string): string {
  return items.length < 2
    ? items.join('')
    : formatLabel(conjunctionLabel, items.slice(0, -1).join(', '), items.at(-1) ?? '');
}

/** All labels: every text in a page or a message that the author did not write. */
export type Words = Labels & MessageLabels;

export const checkLabels: Check = createFieldsCheck(
  createUniformFieldChecks([...PAGE_LABEL_NAMES, ...Object.keys(MESSAGE_LABELS)], checkString),
);
