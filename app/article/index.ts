export { Figure } from '../frame/Figure.tsx';
export { Equation } from './Equation.tsx';
export { Tex } from './Math.tsx';
export { TryLink } from './Try.tsx';
