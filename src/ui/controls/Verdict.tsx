import { verdictOn } from "../../physics/verdict.ts";
import { useSteadyHeight, useValues } from "../hooks.ts";
import { RichText } from "../RichText.tsx";

export function Verdict() {
  const { isAllowed, headline, reason } = verdictOn(useValues(["s", "R0", "P0"]));
  return (
    <p className="verdict" data-allowed={isAllowed} ref={useSteadyHeight<HTMLParagraphElement>()}>
      <strong role="status">{headline}</strong> <RichText>{reason.replaceAll(" = ", "\u00a0=\u00a0")}</RichText>
    </p>
  );
}
