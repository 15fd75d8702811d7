import { featuresOf } from '../../core/binocular/features.ts';
import {
  distanceFromHaar,
  fourierSize,
  integrate,
  moment,
  peakOf,
  relativeMoment,
} from '../../core/binocular/integrals.ts';
import { pairAt } from '../../core/binocular/pair.ts';
import { coefficientsAt, TABLE_1 } from '../../core/binocular/table1.ts';
import { twoLines } from '../../core/binocular/two-lines.ts';
import { atLeast, atMost, near, type Ledger } from '../spec/ledger.ts';
import type { ValuesOf } from '../spec/params.ts';
import { VANISHES } from './conditions.model.ts';
import type { params } from './params.ts';

type Params = ValuesOf<typeof params>;

const N_IS_ONE = '$N = 1$ in Eq. 3';
const BISHOP = 'Bishop’s points, which the paper draws but does not list';

const featuresAt = (beta: number, p: Params) => featuresOf(pairAt(coefficientsAt(beta), p));
const leftDips = (p: Params) => TABLE_1.map(({ beta }) => featuresAt(beta, p).leftDip);

export const ledger: Ledger<Params> = {
  claims: [
    {
      where: 'Condition a',
      says: 'The integral of $\\Psi$ converges.',
      figure: 'properties',
      measure: {
        label: 'the share of $\\int |\\Psi|$ that lies beyond $|x| = 20$',
        compute: ({ c }) =>
          integrate(c, (x, psi) => (Math.abs(x) > 20 ? Math.abs(psi) : 0)) / integrate(c, (_, psi) => Math.abs(psi)),
        tolerance: atMost(VANISHES),
      },
      note: 'The tails fall exponentially, and $\\int |\\Psi| = 2 \\log(\\cosh c) / \\tanh c$.',
    },
    {
      where: 'Condition b',
      says: 'The integral of $\\Psi$ is zero.',
      figure: 'properties',
      measure: {
        label: '$|\\int \\Psi|$ over $\\int |\\Psi|$',
        compute: ({ c }) => relativeMoment(0, c),
        tolerance: atMost(VANISHES),
      },
    },
    {
      where: 'Condition c',
      says: 'The Fourier transform of $\\Psi$ is zero at $\\omega = 0$.',
      figure: 'properties',
      measure: {
        label: 'its size there, over its size at $\\omega = 1$',
        compute: ({ c }) => fourierSize(0, c) / fourierSize(1, c),
        tolerance: atMost(VANISHES),
      },
    },
    {
      where: 'Condition d',
      says: 'The second moment vanishes, and so do the other even ones.',
      figure: 'properties',
      measure: {
        label: 'the largest $|\\int x^k \\Psi|$ over $\\int |x^k \\Psi|$, for $k$ = 2, 4, 6',
        compute: ({ c }) => Math.max(...[2, 4, 6].map((order) => relativeMoment(order, c))),
        tolerance: atMost(VANISHES),
      },
    },
    {
      where: 'Condition d',
      says: 'The first moment vanishes.',
      figure: 'properties',
      measure: { label: '$\\int x \\Psi$ at $c = 1$', compute: ({ c }) => moment(1, c), tolerance: near(0, 1e-6) },
      note: 'It is $-c^2 / \\tanh c$, which is never zero. $\\Psi$ is a wavelet all the same, and no result of the paper rests on this.',
    },
    {
      where: 'Fig. 1',
      says: 'As $c$ increases, $\\Psi$ approaches a Haar function.',
      figure: 'fig1',
      params: { c: 50 },
      measure: {
        label: 'the relative distance at $c = 50$, over that at $c = 1$',
        compute: ({ c }) => distanceFromHaar(c) / distanceFromHaar(1),
        tolerance: atMost(0.2),
      },
      note: 'For the Haar function stretched over $[-c, c]$. The distance falls as $1/\\sqrt c$.',
    },
    {
      where: 'Section 3',
      says: 'A greater $c$ makes a taller curve, like an amplification.',
      figure: 'fig1',
      params: { c: 0.32 },
      measure: {
        label: 'the height of $\\Psi$ at $c = 1$ over that at 0.32, the ends of Table 1',
        compute: ({ c }) => peakOf(1).height / peakOf(c).height,
        tolerance: near(1 / 0.32, 0.3),
      },
      assumes: N_IS_ONE,
      note: 'The height is nearly proportional to $c$ in that range. It levels off at 1 beyond $c \\approx 4$.',
    },
    {
      where: 'Fig. 5',
      says: 'Eq. 5 closely matches the cell that Bishop recorded.',
      figure: 'fig5',
      lacks: BISHOP,
      note: 'By the paper’s own NRMSD the match is close from 83° to 92° (0.04 to 0.08), and loose at the ends (0.26 and 0.43).',
    },
    {
      where: 'Table 1',
      says: 'These $c$ and $z_1$ give the least NRMSD at each orientation.',
      figure: 'table1',
      lacks: BISHOP,
      note: 'On curves simulated from the table, the same procedure does recover it.',
    },
    {
      where: 'Section 4',
      says: 'At $\\beta$ = 65° the curve has a single minimum, on the right.',
      figure: 'fig5',
      params: { beta: 65 },
      measure: {
        label: 'the depth of the left minimum over that of the right',
        compute: (p) => featuresAt(p.beta, p).leftDip / featuresAt(p.beta, p).rightDip,
        tolerance: atMost(0.1),
      },
      assumes: N_IS_ONE,
      note: 'A shallow left minimum is already there: 15 spikes deep, against 47.',
    },
    {
      where: 'Section 4',
      says: 'The left minimum is deepest at $\\beta$ = 86°.',
      figure: 'fig5',
      measure: {
        label: 'the row of Table 1 where it is deepest',
        unit: '°',
        compute: (p) => TABLE_1[leftDips(p).indexOf(Math.max(...leftDips(p)))].beta,
        tolerance: near(86, 1),
      },
      assumes: N_IS_ONE,
    },
    {
      where: 'Section 4',
      says: 'It disappears at about $\\beta$ = 104°.',
      figure: 'fig5',
      params: { beta: 104 },
      measure: {
        label: 'the first row after 86° where it is under one spike deep',
        unit: '°',
        compute: (p) => TABLE_1.find(({ beta }) => beta > 86 && featuresAt(beta, p).leftDip < 1)?.beta ?? 180,
        tolerance: near(104, 1),
      },
      assumes: N_IS_ONE,
    },
    {
      where: 'Fig. 6',
      says: 'To a first approximation, $c$ follows two straight lines in $\\beta$.',
      figure: 'fig6',
      measure: {
        label: 'the lesser of the two lines’ $R^2$',
        compute: ({ split }) => Math.min(...Object.values(twoLines(TABLE_1, split)).map((line) => line?.rSquared ?? 0)),
        tolerance: atLeast(0.9),
      },
      assumes: 'that the lines part between 86° and 89°',
    },
    {
      where: 'Section 4',
      says: 'The coefficient $c$ reflects Bishop’s finding that the response to both eyes exceeds the sum of the responses to each.',
      figure: 'fig4',
      lacks: 'the responses to each eye alone',
      note: 'Eq. 5 adds its two wavelets, and $c$ enlarges both alike, so the model makes no such prediction by itself.',
    },
  ],
  misprints: [
    {
      where: 'Eq. 2',
      figure: 'fig1',
      says: 'A quotient with $\\coth x$ in it, which leaves out $x = 0$.',
      reading:
        'The same function as $-\\tanh x \\, \\sinh 2c / (\\cosh 2x + \\cosh 2c)$, which is 0 there and keeps its precision at large $c$.',
    },
    {
      where: 'Eq. 3',
      figure: 'fig2',
      says: 'A factor $1/\\sqrt N$, with $N$ never defined.',
      reading:
        '$N = 1$. The usual $N = a$ would make the spike count negative at 86°, and a unit norm would undo the use of $c$ as a gain.',
    },
    { where: 'Fig. 1', figure: 'fig1', says: 'Five values of $c$, not given.', reading: 'We draw 0.5, 1, 2, 4 and 8.' },
    {
      where: 'Section 2',
      figure: 'stereo',
      says: '$\\beta$ is called the orientation disparity.',
      reading:
        'It runs from 65° to 110° while the left line stays at 93°, so we read it as the right line’s own angle.',
    },
    {
      where: 'Table 1',
      figure: 'table1',
      params: { beta: 104 },
      says: '$z_1 = +0.11$ at 104°.',
      reading:
        'Its neighbours are −0.12 and −0.05, so a minus is probably lost. We keep it as printed, and a switch restores the sign.',
    },
    {
      where: 'Table 1',
      figure: 'fit',
      says: 'NRMSD, without saying what normalises it.',
      reading: 'The RMS error over the range of the measured responses.',
    },
  ],
};
