import { exactRetinalMap } from '../src/core/cortical-map/plain-sum.ts';
import { rmsDifference, standardDeviation } from '../src/core/numerics/statistics.ts';
import { finish } from '../src/core/numerics/steps.ts';
import { photograph } from '../src/core/testing/photographs.ts';
import { centreOf, fieldOf, mapOfNewImage, radius } from './map-setting.ts';
import { medianMs, type Comparison } from './measure.ts';
import { openCvJs, openCvNative, planFor } from './peers/opencv.ts';

export default async function openCv(): Promise<Comparison[]> {
  const image = photograph('astronaut');
  const exact = finish(exactRetinalMap(image, centreOf(image), radius, fieldOf('hat'))).data;
  const error = (map: ArrayLike<number>) => {
    const percent = (100 * rmsDifference(Float32Array.from(map), exact)) / standardDeviation(exact);
    if (!(percent < 2)) throw new Error(`A map is ${percent} % from the sum.`);
    return `${percent.toFixed(2)} %`;
  };
  const plan = planFor(image, centreOf(image), radius, fieldOf('hat'));
  const peers = [
    { against: 'OpenCV.js', atLeast: 8, run: () => openCvJs(plan) },
    { against: 'native OpenCV', atLeast: 1.5, run: () => openCvNative(plan) },
  ];
  const comparisons: Comparison[] = [];
  for (const { against, atLeast, run } of peers) {
    const ours = medianMs(() => mapOfNewImage(image), 41, 20);
    const peer = await run();
    if (!peer) console.error(`Skipped: ${against} is not installed (python3-opencv).`);
    else {
      const note = `${error(mapOfNewImage(image).data)} and ${error(peer.map)} from the sum`;
      comparisons.push({ work: '512² map from a new image', against, ours, theirs: peer.ms, atLeast, note });
    }
  }
  return comparisons;
}
