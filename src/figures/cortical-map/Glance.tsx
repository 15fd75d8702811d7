import { Panels, type Point, type ViewProps } from '../plot/index.ts';
import type { glance } from './glance.model.ts';
import { useLinkedHover } from './linked-hover.tsx';
import { CortexPanel, FieldPanel, ResponseBar, Rings } from './MapPanels.tsx';

export function Glance({ result, params, onChange, onPoint }: ViewProps<typeof glance>) {
  const hover = useLinkedHover(result, params);
  const { photograph, retina, cortex } = result?.rasters ?? {};
  const follow = (at?: Point) => at && retina && onPoint?.({ fx: at.x / retina.width, fy: at.y / retina.height });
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
