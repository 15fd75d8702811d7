import { useRef } from 'react';
import {
  ColourBar,
  Handle,
  ImagePlot,
  Panels,
  Raster,
  ScaleBar,
  Stats,
  type Point,
  type ViewProps,
} from '../../plot/index.ts';
import { formatInlineTable } from '../../spec/inline-table.ts';
import type view from './model.ts';
import { Play } from './Play.tsx';
import { Scanpath } from './Scanpath.tsx';

const fraction = (pixels: number, side: number) => Number((pixels / side).toFixed(3));

export default function Glance({ result, params, onChange, onPoint }: ViewProps<typeof view>) {
  const { seen, lost } = result?.rasters ?? {};
  const { width, height } = seen?.standsFor ?? seen ?? { width: 512, height: 512 };
  const table = params.data === '' ? undefined : result?.tables.scanpath;
  const path = table?.fx.map((fx, i) => ({ x: fx * width, y: table.fy[i] * height, seconds: table.seconds[i] }));
  const index = table?.number.indexOf(result?.values.fixation ?? 1) ?? 0;
  const editable = !path || result?.values.editable;
  const gaze = path?.[index] ?? { x: params.fx * width, y: params.fy * height };

  const fixationAt = ({ x, y }: Point) => ({ fx: x / width, fy: y / height });
  const tableOf = (points: readonly Point[]) =>
    formatInlineTable({ x: points.map(({ x }) => fraction(x, width)), y: points.map(({ y }) => fraction(y, height)) });
  const append = (points: readonly Point[], point: Point) =>
    onChange({ data: tableOf([...points, point]), time: 1, units: 'auto', origin: 'auto' });
  const move = (point: Point) =>
    onChange(path ? { data: tableOf(path.map((old, i) => (i === index ? point : old))) } : fixationAt(point));
  // A press adds one fixation, which then follows the pointer.
  const beforePress = useRef<readonly Point[]>(undefined);
  const pick = (point: Point) => (path ? append((beforePress.current ??= path), point) : move(point));
  const last = path?.at(-1) ?? gaze;

  const panel = {
    size: { width, height },
    onPick: editable ? pick : undefined,
    onHover: onPoint && !path ? (at?: Point) => at && onPoint(fixationAt(at)) : undefined,
  };
  const extent = { x: [0, width], y: [height, 0] };
  const handle = (title: string) =>
    editable && <Handle label={`Fixation point: ${title}`} x={gaze.x} y={gaze.y} onPicture onMove={move} />;
  return (
    <div onPointerDownCapture={() => (beforePress.current = undefined)}>
      <Panels columns={2}>
        <ImagePlot
          title="What is left"
          {...panel}
          footer={
            <div className="buttons">
              <button
                disabled={!result || !editable}
                onClick={() => append(path ?? [gaze], { x: (last.x + 0.3 * width) % width, y: last.y })}
              >
                Add a fixation
              </button>
              <Play seconds={path && result?.values.seconds} time={params.time} onTime={(time) => onChange({ time })} />
              {path && editable && <span className="hint">Click the picture to add more</span>}
            </div>
          }
        >
          <Raster data={seen} {...extent} />
          {result && <ScaleBar unit="°" perUnit={1 / result.values.ppd} />}
          {path && !editable && <Scanpath points={path.slice(index, index + 1)} />}
          {handle('what is left')}
        </ImagePlot>
        <ImagePlot
          title="What is lost"
          {...panel}
          footer={<ColourBar map="magnitude" range={lost?.range} label="change in sRGB value" />}
        >
          <Raster data={lost} map="magnitude" name="Change" {...extent} />
          {path && <Scanpath points={path.slice(0, index + 1)} />}
          {handle('what is lost')}
        </ImagePlot>
      </Panels>
      <Stats
        items={[
          { label: 'Finest stripes at fixation', value: result?.values.finestAtFixationCpd, unit: 'c/°', digits: 2 },
          { label: '10° away', value: result?.values.finestAt10DegCpd, unit: 'c/°', digits: 2 },
          { label: 'Fixation', value: path ? `${index + 1} of ${path.length}` : '1 of 1' },
        ]}
      />
    </div>
  );
}

export const caption =
  'Drag the yellow ring to move the eye. Each place keeps only the detail that the observer’s channels carry at its distance from the ring, and the second panel shows what was taken away. With a scanpath, each place is as sharp as its nearest fixation leaves it.';

export const summary =
  'A colour photograph that is sharp at the fixation point and grows smoothly more blurred away from it. Beside it a map of the change is dark around that point, and bright along the edges further out.';
