import { HOW_FITS_COUNT } from "../../physics/convergence.ts";
import { MoreSettings } from "../controls/fields.tsx";
import { RichText } from "../RichText.tsx";
import { curveName } from "./curves.ts";
import { FAINT_FAILURES } from "./DeviationPanel.tsx";
import type { StudyState } from "./useStudy.ts";

/** How failed and negative fits count, and how many there are behind each point. */
export function FitCounts({ study: { sizes, afterburners }, result }: StudyState) {
  const curves = result?.curves ?? [];
  const fits = (result?.radii.length ?? 0) * sizes.length * afterburners.length;
  const total = (kind: "failed" | "negative") => curves.flatMap((curve) => curve[kind]).reduce((a, b) => a + b, 0);
  return (
    <div className="fit-counts">
      <p>
        <RichText>{HOW_FITS_COUNT}</RichText> A point is faint when over {100 * FAINT_FAILURES} % of its fits failed.
      </p>
      <MoreSettings title={`Of ${fits} fits, ${total("failed")} failed and ${total("negative")} gave R² < 0`}>
        <table>
          <caption>Failed / negative, by events in a sample</caption>
          <thead>
            <tr>
              <th scope="col">events</th>
              {afterburners.map(curveName).map((name) => (
                <th key={name} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sizes.map((size, place) => (
              <tr key={size}>
                <th scope="row">{size}</th>
                {curves.map(({ failed, negative }, index) => (
                  <td key={curveName(afterburners[index])}>
                    {failed[place]} / {negative[place]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </MoreSettings>
    </div>
  );
}
