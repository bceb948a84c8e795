import { keyOf } from "../../state/live.ts";
import { MAX_PINS, PIN_KEYS } from "../../state/parameters/page.ts";
import { PRESETS } from "../../state/presets.ts";
import { currentValues, pickValues, setValues } from "../../state/store.ts";
import { MoreSettings, ResetButton } from "../controls/fields.tsx";
import { Verdict } from "../controls/Verdict.tsx";
import { AfterburnerSliders, SampleFields, SourceSliders } from "../controls/ZajcControls.tsx";
import { useValue } from "../hooks.ts";
import { RichText } from "../RichText.tsx";
import { Workbench } from "../shell/Workbench.tsx";
import { CorrelatorPanel } from "./CorrelatorPanel.tsx";
import { RadiusPanel } from "./RadiusPanel.tsx";
import "./zajc.css";

/** Figure 1 of the paper, live. */
export function ZajcView() {
  return (
    <Workbench
      controls={
        <>
          <p className="intro">
            <RichText>
              Identical pions bunch at small momentum difference q, and the width of that peak in C(q) measures their
              source. Drag s past s_crit and compare the two readings.
            </RichText>
          </p>
          <SourceSliders />
          <AfterburnerSliders />
          <div className="button-row">
            <Presets />
            <PinButtons />
            <ResetButton />
          </div>
          <MoreSettings title="Sample and bin shape">
            <SampleFields />
          </MoreSettings>
        </>
      }
    >
      <Verdict />
      <div className="panels figure-one">
        <RadiusPanel method="classical" />
        <RadiusPanel method="quantum" />
        <CorrelatorPanel method="classical" />
        <CorrelatorPanel method="quantum" />
      </div>
    </Workbench>
  );
}

function Presets() {
  return (
    <select aria-label="Presets" value="" onChange={(event) => setValues(PRESETS[Number(event.target.value)].change)}>
      <option value="" disabled>
        Presets
      </option>
      {PRESETS.map(({ name }, index) => (
        <option key={name} value={index}>
          {name}
        </option>
      ))}
    </select>
  );
}

function PinButtons() {
  const pins = useValue("pins");
  function pin(): void {
    const present = pickValues(currentValues(), PIN_KEYS);
    setValues({ pins: [...pins.filter((other) => keyOf(other) !== keyOf(present)), present].slice(-MAX_PINS) });
  }
  return (
    <>
      <button type="button" title="Keep the present curves as a faint comparison" onClick={pin}>
        Pin
      </button>
      {pins.length > 0 && (
        <button type="button" onClick={() => setValues({ pins: [] })}>
          Clear {pins.length}
        </button>
      )}
    </>
  );
}
