/** The chapters as one story. scripts/draw-pictures.ts makes the pictures. */
export const STORY: Record<string, { theme: string; text: string; picture: string }> = {
  'cortical-map': {
    theme: 'Sampling the world',
    text: 'The eye cannot afford fine detail everywhere. It looks closely at one spot, coarsely at the rest, and the cortex is laid out to match.',
    picture: 'a cat’s eye on the cortex',
  },
  normalization: {
    theme: 'Learning its statistics',
    text: 'Those samples repeat each other. A neuron that learns from photographs what its neighbours will say, and divides it out, starts to behave like a real one.',
    picture: 'how one cell’s response depends on its neighbour’s',
  },
  'population-code': {
    theme: 'Reading out a population',
    text: 'No single neuron knows what kind of scene this is. Thousands of noisy ones together do, and their limits predict what you can tell apart.',
    picture: 'noise at three spectral slopes',
  },
  binocular: {
    theme: 'Seeing depth',
    text: 'Last, the two eyes meet. Two opposed ripples, one for each, add up to a cell that fires for one particular depth.',
    picture: 'a cell’s response by disparity and tilt',
  },
};
