import { memo, useMemo, useState } from 'react';
import { slotsOf, type Chapter } from '../../src/figures/spec/outline.ts';
import {
  filesNamedBy,
  sameValue,
  type ImageParam,
  type NumberParam,
  type Param,
  type State,
  type Value,
} from '../../src/figures/spec/params.ts';
import { CameraButtons } from '../camera/CameraButtons.tsx';
import type { CameraFeed } from '../camera/use-camera.ts';
import { TableControl } from '../files/TableControl.tsx';
import type { LiveFigure } from '../frame/live-figure.ts';
import { sourceOf, useShown } from '../frame/use-live-figure.ts';
import { Choice } from './Choice.tsx';
import { SlotsContext } from './image-slots.ts';
import { ImagePicker } from './ImagePicker.tsx';
import { IdleContext, Name } from './Name.tsx';
import { Slider } from './Slider.tsx';
import './controls.css';

interface ControlProps {
  spec: Exclude<Param, NumberParam>;
  value: Value;
  feed?: CameraFeed;
  onChange: (value: Value) => void;
}

function Control({ spec, value, feed, onChange }: ControlProps) {
  switch (spec.kind) {
    case 'choice':
      return <Choice spec={spec} value={value as string} onChange={onChange} />;
    case 'toggle':
      return (
        <label className="control toggle">
          <input
            type="checkbox"
            autoComplete="off"
            checked={value as boolean}
            onChange={(event) => onChange(event.target.checked)}
          />
          <Name spec={spec} />
        </label>
      );
    case 'image':
    case 'images': {
      const choose = (names: string[]) => onChange(spec.kind === 'image' ? names[0] : names);
      return (
        <ImagePicker spec={spec} chosen={feed?.frame === undefined ? filesNamedBy(spec, value) : []} onChange={choose}>
          {feed && <CameraButtons feed={feed} onStill={(name) => choose([name])} />}
        </ImagePicker>
      );
    }
    case 'table':
      return <TableControl spec={spec} value={value as string} onChange={onChange} />;
    case 'numbers':
      if (sameValue(value, spec.default)) return null;
      return (
        <div className="control control-row">
          <Name spec={spec} />
          <button type="button" aria-label={`Clear: ${spec.label}`} onClick={() => onChange(spec.default)}>
            Clear
          </button>
        </div>
      );
  }
}

interface RowProps {
  name: string;
  spec: Param;
  figure: LiveFigure;
  feed?: CameraFeed;
  onChange: (change: State) => void;
}

/** A slider follows its value by itself, so a drag draws no row again. */
const Row = memo(function Row({ name, spec, figure, feed, onChange }: RowProps) {
  const value = useShown(figure, ({ params }) => spec.kind !== 'number' && params[name]);
  const idle = useShown(figure, ({ params }) => spec.idle?.(params) || undefined);
  const change = (to: Value) => onChange({ [name]: to });
  return (
    <div data-param={name}>
      <IdleContext value={idle}>
        {spec.kind === 'number' ? (
          <Slider spec={spec} value={sourceOf(figure, ({ params }) => params[name] as number)} onChange={change} />
        ) : (
          <Control spec={spec} value={value} feed={feed} onChange={change} />
        )}
      </IdleContext>
    </div>
  );
});

interface Props {
  chapter: Chapter;
  id: string;
  figure: LiveFigure;
  feed: CameraFeed;
  onChange: (change: State) => void;
}

function useSlots({ chapter, id, figure, onChange }: Props) {
  const keys = useMemo(() => slotsOf(chapter.figures[id]), [chapter, id]);
  // As one string, so that a drag of another control leaves the pickers alone.
  const held = useShown(figure, ({ params }) => keys.map((key) => params[key]).join(','));
  return useMemo(
    () => ({
      specs: keys.map((key) => chapter.params[key] as ImageParam),
      names: held.split(','),
      onChange: (names: string[]) => onChange(Object.fromEntries(keys.map((key, i) => [key, names[i]]))),
    }),
    [chapter, keys, held, onChange],
  );
}

/** A figure's controls, made from the declarations of its parameters. */
export const Controls = memo(function Controls(props: Props) {
  const { chapter, id, figure, feed, onChange } = props;
  const { controls, more = [], title, camera } = chapter.figures[id];
  const [unfolded, setUnfolded] = useState(false);
  const slots = useSlots(props);
  const changed = useShown(
    figure,
    ({ params }) => more.filter((key) => !sameValue(params[key], chapter.params[key].default)).length,
  );
  const control = (key: string) => (
    <Row
      key={key}
      name={key}
      spec={chapter.params[key]}
      figure={figure}
      feed={key === camera ? feed : undefined}
      onChange={onChange}
    />
  );
  if (controls.length + more.length === 0) return null;
  return (
    <div className="controls" role="group" aria-label={`Settings: ${title}`}>
      <SlotsContext value={slots}>
        {controls.map(control)}
        {more.length > 0 && (
          <details onToggle={(event) => setUnfolded(event.currentTarget.open)}>
            <summary>More settings{changed > 0 && <b> · {changed} changed</b>}</summary>
            {unfolded && more.map(control)}
          </details>
        )}
      </SlotsContext>
    </div>
  );
});
