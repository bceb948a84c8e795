import { RichText, withMinus } from "../RichText.tsx";

/** A lesson's text: *new terms* stand out, and a number stays on one line with its symbol and its unit. */
export function Prose({ children }: { children: string }) {
  const parts = withMinus(children)
    .replace(/ = (?=[−\d])/g, "\u00a0=\u00a0")
    .replace(/(?<=\d) (?=fm|MeV|%)/g, "\u00a0")
    .split("*")
    .map((text, place) => ({ text, place }));
  return parts.map(({ text, place }) =>
    place % 2 === 0 ? (
      <RichText key={place}>{text}</RichText>
    ) : (
      <dfn key={place}>
        <RichText>{text}</RichText>
      </dfn>
    ),
  );
}
