import type { Random } from '../numerics/random.ts';
import { chanceCorrect, type Answer, type Observer } from './psychometric.ts';
import { nextDelta } from './staircase.ts';

/** The answers of a made-up observer to the staircase that people get. */
export function simulateStaircase(observer: Observer, trials: number, random: Random): Answer[] {
  const answers: Answer[] = [];
  while (answers.length < trials) {
    const delta = nextDelta(answers);
    answers.push({ delta, correct: random() < chanceCorrect(delta, observer) });
  }
  return answers;
}
