import { pick } from "../../../base/lists.ts";
import { defaultsFor } from "../../../state/values.ts";
import { Segments } from "../../analysis/controls.tsx";
import { MoreSettings, NewSampleButton, ResetButton, SwitchField } from "../../controls/fields.tsx";
import { Slider } from "../../controls/Slider.tsx";
import { useValue, useValues } from "../../hooks.ts";
import { Workbench } from "../../shell/Workbench.tsx";
import { PHONE, useMedia } from "../../useMedia.ts";
import { PairStage } from "./PairStage.tsx";
import { ShotButtons } from "./ShotButtons.tsx";
import { SpeckleStage } from "./SpeckleStage.tsx";
import { EXAMPLES, HISTORIES, INTRODUCTIONS } from "./words.ts";
import "./bunching.css";

const STAGES = { pair: "Two points", speckle: "Many points", units: "Real sizes" };
const STATISTICS = { bosons: "Bosons", fermions: "Fermions", distinguishable: "Distinguishable" };
const SHAPES = { gaussian: "Gaussian", disc: "Disc", spots: "Two spots" };

/** Each stage opens on the case that its introduction describes. */
const FRESH_STAGE = pick(defaultsFor("bunching"), ["statistics", "coherent", "emitters", "shots"]);

function Particles() {
  return (
    <div className="field particles">
      <Segments name="statistics" names={STATISTICS} />
      <p className="help">{EXAMPLES[useValue("statistics")]}</p>
    </div>
  );
}

function SpeckleControls() {
  const isWave = useValue("statistics") === "bosons";
  return (
    <>
      <Slider name="sourceSize" />
      <Segments name="sourceShape" names={SHAPES} />
      <ShotButtons />
      {isWave && <SwitchField name="coherent" />}
      <MoreSettings title="Other particles, fewer points">
        <Particles />
        <Slider name="emitters" />
        <div className="button-row">
          <NewSampleButton />
          <ResetButton />
        </div>
      </MoreSettings>
    </>
  );
}

/** Why identical particles bunch: one picture that grows in three stages. */
export default function BunchingView() {
  const { stage, units } = useValues(["stage", "units"]);
  // On a phone the controls come last, and the introduction has to come first.
  const isPhone = useMedia(PHONE);
  const opening = (
    <>
      <Segments name="stage" names={STAGES} also={() => FRESH_STAGE} />
      <p className="intro">{INTRODUCTIONS[stage]}</p>
    </>
  );
  return (
    <Workbench
      controls={
        <>
          {!isPhone && opening}
          {stage === "pair" && <Particles />}
          {stage === "speckle" && <SpeckleControls />}
          {stage === "units" && (
            <>
              <Segments name="units" names={{ star: "A star", fireball: "A fireball" }} />
              <Slider name="sourceSize" />
              <ShotButtons />
              <p className="intro history">{HISTORIES[units]}</p>
            </>
          )}
        </>
      }
    >
      {isPhone && opening}
      {stage === "pair" ? <PairStage /> : <SpeckleStage />}
    </Workbench>
  );
}
