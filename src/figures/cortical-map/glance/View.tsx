import { Panels, type Point, type ViewProps } from '../../plot/index.ts';
import { useLinkedHover } from '../shared/linked-hover.tsx';
import { CortexPanel, FieldPanel, ResponseBar, Rings } from '../shared/MapPanels.tsx';
import type glance from './model.ts';

export default function Glance({ result, params, onChange, onPoint }: ViewProps<typeof glance>) {
  const hover = useLinkedHover(result, params);
  const { photograph, retina, cortex } = result?.rasters ?? {};
  const follow = (at?: Point) =>
    at && photograph && onPoint?.({ fx: at.x / photograph.width, fy: at.y / photograph.height });
  const field = {
    params,
    onChange,
    degPerPx: result?.values.degPerPx,
    ...hover?.field,
    ...(onPoint && { onHover: follow }),
  };
  return (
    <Panels columns={[1, 2]}>
      <Panels columns={1} narrow={2}>
        <FieldPanel title="Photograph" photograph raster={photograph} {...field} />
        <FieldPanel title="Retinal map" raster={retina} {...field} />
      </Panels>
      <div>
        <CortexPanel
          title="Cortical map"
          raster={cortex}
          params={params}
          extentMm={result?.values.extentMm}
          footer={<ResponseBar params={params} raster={cortex} />}
          onHover={hover?.disc.onHover}
        >
          {result && <Rings {...result.tables.rings} />}
          {hover?.disc.children}
        </CortexPanel>
      </div>
    </Panels>
  );
}

export const caption =
  'Drag the yellow ring to move the eye. The retinal map shows each cell’s response at the place where the cell looks; the cortical map shows the same responses at the place where the cell sits, with circles marking the angle from fixation. Point at any panel to find one cell, and the outline of its receptive field, in all three.';

export const summary =
  'A photograph and two filtered versions of it. In the retinal map, edges are fine near the fixation point and coarse far from it. In the cortical map the region around the fixation point swells to fill most of the picture.';
