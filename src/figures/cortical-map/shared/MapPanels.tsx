import type { ReactNode } from 'react';
import {
  Circle,
  ColourBar,
  Handle,
  ImagePlot,
  Plot,
  Raster,
  ScaleBar,
  steady,
  usePlot,
  type ColourMap,
  type Point,
} from '../../plot/index.ts';
import type { Raster as RasterData } from '../../spec/model.ts';
import type { ValuesOf } from '../../spec/params.ts';
import type { params as declared } from '../params.ts';

type MapParams = ValuesOf<typeof declared>;
type Look = Pick<MapParams, 'display' | 'field'>;

const DISPLAYS = {
  both: { map: 'signs', label: 'OFF ← response → ON' },
  on: { map: 'positive', label: 'ON response' },
  off: { map: 'negative', label: 'OFF response' },
  signed: { map: 'grey', label: 'signed response' },
} as const;

export function coloursOf({ display, field }: Look): { map: ColourMap; label: string } {
  if (field !== 'energy' && field !== 'endstopped') return DISPLAYS[display];
  return { map: display === 'signed' ? 'grey' : 'magnitude', label: field === 'energy' ? field : 'response' };
}

export function ResponseBar({ params, raster }: { params: Look; raster: RasterData | undefined }) {
  return <ColourBar {...coloursOf(params)} range={raster?.range} />;
}

interface PanelProps {
  title: string;
  raster: RasterData | undefined;
  footer?: ReactNode;
  onHover?: (point: Point | undefined) => void;
  children?: ReactNode;
}

interface FieldProps extends PanelProps {
  params: Look & Pick<MapParams, 'fx' | 'fy'>;
  degPerPx: number | undefined;
  photograph?: boolean;
  onChange: (change: Pick<MapParams, 'fx' | 'fy'>) => void;
}

/** A picture of the visual field, in image pixels, with the fixation point to drag. */
export function FieldPanel({ raster, params, degPerPx, photograph, onChange, children, ...plot }: FieldProps) {
  const { width, height } = raster?.standsFor ?? raster ?? { width: 512, height: 512 };
  const fixate = ({ x, y }: Point) => onChange({ fx: x / width, fy: y / height });
  return (
    <ImagePlot size={{ width, height }} onPick={fixate} {...plot}>
      <Raster
        data={raster}
        x={[0, width]}
        y={[height, 0]}
        map={photograph ? 'grey' : coloursOf(params).map}
        name={photograph ? undefined : 'Response'}
      />
      {degPerPx && <ScaleBar unit="°" perUnit={degPerPx} />}
      {children}
      <Handle
        label={`Fixation point: ${plot.title}`}
        x={params.fx * width}
        y={params.fy * height}
        onPicture
        onMove={fixate}
      />
    </ImagePlot>
  );
}

/** The cortex as a disc, in millimetres from the foveal representation. */
export function CortexPanel({
  raster,
  params,
  extentMm,
  children,
  ...plot
}: PanelProps & { params: Look; extentMm: number | undefined }) {
  const axis = { domain: [-(extentMm ?? 1), extentMm ?? 1] } as const;
  return (
    <Plot bare dark height="equal" maxHeight={640} x={axis} y={axis} {...plot}>
      <Raster data={raster} map={coloursOf(params).map} name="Response" />
      {extentMm && <ScaleBar unit="mm" />}
      {children}
    </Plot>
  );
}

/** Circles of equal eccentricity on the cortical disc. */
export const Rings = steady(function Rings({
  eccentricityDeg,
  radiusMm,
}: Record<'eccentricityDeg' | 'radiusMm', number[]>) {
  const { x, y } = usePlot();
  return radiusMm.map((radius, i) => (
    <g key={i}>
      <Circle x={0} y={0} radius={radius} onPicture width={0.75} opacity={0.3} />
      <text
        className="picture-text"
        x={x(radius * Math.SQRT1_2)}
        y={y(radius * Math.SQRT1_2)}
        dy="0.3em"
        textAnchor="middle"
      >
        {eccentricityDeg[i]}°
      </text>
    </g>
  ));
});
