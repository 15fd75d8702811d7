import type { chapter } from '../../src/figures/normalization/chapter.ts';
import { Equation, Figure, Tex, TryLink } from '../article/index.ts';

const Try = TryLink<typeof chapter>;
const tex = String.raw;

export default function Normalization() {
  return (
    <>
      <h1>A neuron that has seen the world discounts what it could have guessed</h1>
      <p className="lede">
        Cells in the visual cortex are quietened by things that they cannot see. Raise a model cell on a few
        photographs, here in your browser, and it picks up the same habit.
      </p>
      <Figure id="pyramid" />
      <p>
        The first part of the cortex to receive signals from the eyes is the primary visual cortex, <dfn>V1</dfn>. A
        typical cell there answers to light in one small patch of the scene, its <dfn>receptive field</dfn>, and only if
        the patch holds an edge or stripes of the right orientation and width. Stripes outside the patch do not make it
        fire. Yet if it is already firing, they can make it fire less, and most of all when they match the stripes
        inside. This is <dfn>surround suppression</dfn>. What is it for?
      </p>
      <p>
        In 1999 Eero Simoncelli and Odelia Schwartz gave an answer that starts from photographs instead of neurons. For
        V1 they used a <dfn>wavelet pyramid</dfn>, which sorts an image into <dfn>bands</dfn> by scale and orientation.
        Each number in a band, a <dfn>coefficient</dfn>, is a weighted sum of a few pixels, and stands for one cell.
        Most are near zero and a few are huge, which a high <dfn>kurtosis</dfn> measures. Divide each by the activity
        around it, and the faint grass counts as much as the tripod. Try{' '}
        <Try figure="pyramid" set={{ image: 'astronaut', band: 'horizontal' }}>
          the horizontal cells on a portrait
        </Try>
        , or{' '}
        <Try figure="pyramid" set={{ image: 'coffee', level: '1' }}>
          the finest cells on a cup of coffee
        </Try>
        .
      </p>

      <h2>What does one cell know about its neighbour?</h2>
      <p>
        A good code does not say the same thing twice. By the usual test the pyramid does well: knowing that one cell is
        positive hardly tells you whether a cell in another band is positive or negative. They are{' '}
        <dfn>uncorrelated</dfn>. But they are not <dfn>independent</dfn>. Take one vertical cell of the middle scale,
        which we shall call the neuron, and at every place in an image note its value and a neighbour’s.
      </p>
      <Figure id="fig1" />
      <p>
        The bow tie says that when the neighbour is near zero, so is the neuron, and when the neighbour is large, of
        either sign, the neuron may be large too. An edge excites many cells at once, and a patch of sky none. The tie
        appears with{' '}
        <Try figure="fig1" set={{ image: 'camera', neighbour: 'horizontal' }}>
          a cell of another orientation
        </Try>
        , and more weakly with{' '}
        <Try figure="fig1" set={{ image: 'camera', neighbour: 'far' }}>
          one 32 pixels away
        </Try>
        . With{' '}
        <Try figure="fig1" set={{ image: 'camera', neighbour: 'right' }}>
          the very next cell
        </Try>{' '}
        it is tilted, because those two are correlated after all. It belongs to the world and not to the pyramid:{' '}
        <Try figure="fig1" set={{ image: 'noise' }}>
          white noise
        </Try>
        , whose pixels are drawn independently, has none.
      </p>
      <p>
        No weighted sum can untie a bow tie, but a division can. If the neighbours <Tex tex="P_k" /> foretell how large
        the neuron’s coefficient <Tex tex="C" /> will be, divide by their forecast, and let the neuron’s firing rate{' '}
        <Tex tex="R" /> report only the surprise:
      </p>
      <Equation label="Eq. 1" tex={tex`R = \frac{C^2}{\sum_k w_k P_k^2 + \sigma^2}`} />
      <p>
        This is <dfn>divisive normalization</dfn>, and the weighted sum is the neuron’s <dfn>pool</dfn>. The second
        panel shows <Tex tex="\sqrt R" /> with the sign of <Tex tex="C" />. The tie is mostly gone, though not entirely,
        and{' '}
        <Try figure="fig1" set={{ image: 'astronaut' }}>
          on the astronaut
        </Try>{' '}
        about half of the dependence is left.
      </p>

      <h2>Which neighbours are worth listening to?</h2>
      <p>
        Physiologists already described V1 with such a division, usually with equal weights. The paper’s step is to let
        photographs choose them. The weights <Tex tex="w_k" /> and the constant <Tex tex="\sigma" /> are those that make
        the best forecast of <Tex tex="C^2" /> on average, over every position in the training images:
      </p>
      <Equation
        label="Eq. 2"
        tex={[
          tex`\min_{w,\,\sigma}\; \mathbb{E}\Big[\big(C^2 - \textstyle\sum_k w_k P_k^2 - \sigma^2\big)^2\Big]`,
          tex`\text{every } P_k \text{ within } \p{diameter}/2`,
        ]}
      />
      <p>
        The candidates are all the cells of two scales and three orientations near the neuron: 778 at the paper’s
        diameter. No weights come with this page. Tick other images, or add your own, and they are learned afresh for
        every figure in the chapter.
      </p>
      <Figure id="weights" />
      <p>
        Only 43 neighbours earn a weight, and most of the weight goes to vertical cells like the neuron itself: those
        beside it, and those above and below, where a vertical edge would continue.{' '}
        <Try figure="weights" set={{ train: ['brick'] }}>
          A brick wall
        </Try>{' '}
        is so regular that 15 are enough, while{' '}
        <Try figure="weights" set={{ train: ['grass'] }}>
          grass
        </Try>{' '}
        spreads the weight more widely.
      </p>
      <p>
        We have added one rule, that no weight may be negative. With{' '}
        <Try figure="weights" set={{ objective: 'plain' }}>
          Eq. 2 exactly as printed
        </Try>
        , half of them are, and at 39 % of positions so is the forecast of <Tex tex="C^2" />, a square. The error is
        ruled by a few strong edges, and the fit buys accuracy there with nonsense in the quiet places. In later work
        the authors chose the weights{' '}
        <Try figure="weights" set={{ objective: 'likelihood' }}>
          under which the images are most probable
        </Try>
        . On our photographs that keeps the weight on the nearest neighbours, and leaves the neuron almost no surround.
      </p>

      <h2>Does it behave like a real cell?</h2>
      <p>
        Now treat the model as a physiologist would. Show it a <dfn>grating</dfn>, a patch of smooth stripes, that just
        covers its receptive field, and raise the <dfn>contrast</dfn> from 0, plain grey, to 1, black and white. Then
        add a second grating all around. The neuron has never seen such a thing. Each stimulus goes through the pyramid
        and Eq. 1, and the answer is averaged over the <dfn>phases</dfn> of the stripes, as if they were drifting.
      </p>
      <Equation
        label="The stimulus"
        tex={[
          tex`\text{centre: } \tfrac12\,\p{centre} \cos(2\pi f x + \varphi)`,
          tex`\text{surround: } \tfrac12\,\p{surround} \cos(2\pi f' x' + \varphi')`,
        ]}
      />
      <Figure id="fig2" />
      <p>
        The response rises and then levels off, as the centre comes to fill its own pool. A surround adds to the pool,
        so the centre needs more contrast to reach the same response: the curve slides to the right, and keeps its
        shape. The monkey’s cell in the paper does the same. The slide is measured by the contrast that gives half the
        greatest response, which this surround multiplies by 2.4, and{' '}
        <Try figure="fig2" set={{ surround: 1 }}>
          one of full contrast
        </Try>{' '}
        by 4.4. Now turn the surround on its side.
      </p>
      <Figure id="fig3" />
      <p>
        Almost nothing happens, because horizontal cells were poor forecasters and earned almost no weight. Even{' '}
        <Try figure="fig3" set={{ surround: 1 }}>
          at full contrast
        </Try>{' '}
        the factor is only 1.4. Nobody told the model to care about orientation.
      </p>
      <p>
        One number here is not learned. Our photographs give <Tex tex="\sigma^2 = 0" />, and then doubling the contrast
        multiplies the top and bottom of Eq. 1 alike, so that{' '}
        <Try figure="fig2" set={{ c50: 0 }}>
          the centre alone gives a flat line
        </Try>
        . To get the paper’s curves we put a floor under <Tex tex="\sigma^2" />, which makes the response reach half its
        height near a contrast of our choosing:
      </p>
      <Equation
        label="Assumed"
        tex={tex`\sigma^2 \ge \p{c50}^2 \, \Big\langle \textstyle\sum_k w_k P_k^2 \Big\rangle_{\text{centre alone, } c = 1}`}
      />

      <h2>Which surrounds suppress most?</h2>
      <p>
        Hold the two contrasts fixed, and change one thing about the surround at a time. First, its orientation. Point
        at the curve to see what the neuron sees.
      </p>
      <Figure id="fig4" />
      <p>
        Stripes that continue the centre’s halve the response, and stripes that cross it take off a twentieth. So a
        patch that differs from its surroundings stands out. Suppression is a contest between centre and surround:{' '}
        <Try figure="fig4" set={{ centre: 0.06 }}>
          a faint centre
        </Try>{' '}
        loses four fifths of its response, and{' '}
        <Try figure="fig4" set={{ centre: 1 }}>
          a strong one
        </Try>{' '}
        less than a tenth. Next, the surround’s <dfn>spatial frequency</dfn>, the number of stripes in a given distance.
      </p>
      <Figure id="fig5" />
      <p>
        Again the best suppressor is the best forecaster: stripes as wide as the centre’s. With{' '}
        <Try figure="fig5" set={{ frequencyRatio: 2 }}>
          twice as many
        </Try>
        , the surround falls to the finest scale of the pyramid, which is not in the pool at all. So that side of the
        trough is partly built in. Last, move the surround away.
      </p>
      <Figure id="fig6" />
      <p>
        Distant cells know less, so they have less weight and suppress less. Here too the end of the curve is a choice,
        since the pool stops at <Tex tex="\p{diameter}" />. Compare{' '}
        <Try figure="fig6" set={{ diameter: 33 }}>
          a narrow pool
        </Try>{' '}
        with{' '}
        <Try figure="fig6" set={{ diameter: 97 }}>
          a wide one
        </Try>
        . If you have recorded such curves, each of these five figures will take your table. As in the paper, only one
        number is fitted, a constant that turns <Tex tex="R" /> into your units.
      </p>

      <h2>What if it had grown up somewhere else?</h2>
      <p>
        If the surround comes from the images, other images should give another surround. White noise has no structure
        at all. A <dfn>phase-scrambled</dfn> photograph has the same amount of every orientation and frequency as the
        original, but shuffled in position, so that it looks like a cloud and has no edges.
      </p>
      <Figure id="upbringing" />
      <p>
        After photographs, a parallel surround adds twenty times as much to the pool as a perpendicular one. After the
        cloud it adds only about twice as much, and oblique stripes add more than either. After noise there is no
        preference. That neuron has{' '}
        <Try figure="weights" set={{ train: ['noise'] }}>
          tiny weights scattered everywhere
        </Try>
        , fitted to accidents of its one image; with endless noise they would all vanish. As it is, nearly all of them
        lie outside the centre, so any surround silences it.
      </p>
      <p>
        Real textures differ too.{' '}
        <Try figure="upbringing" set={{ train: ['gravel'] }}>
          Gravel
        </Try>
        , with its short edges in all directions, teaches little more than the cloud, and{' '}
        <Try figure="upbringing" set={{ train: ['cat'] }}>
          a cat
        </Try>{' '}
        teaches a sharp preference. The paper closes on this thought: if real weights kept following recent experience,
        that might explain why cells adapt.
      </p>
    </>
  );
}
