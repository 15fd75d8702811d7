import type { chapter } from '../../src/figures/cortical-map/chapter.ts';
import { Equation, Figure, Tex, TryLink } from '../article/index.ts';

const Try = TryLink<typeof chapter>;
const tex = String.raw;

export default function CorticalMap() {
  return (
    <>
      <h1>The picture in your cortex is not the picture in your eye</h1>
      <p className="lede">
        The brain spends most of its effort on the spot that you are looking at. Drag the yellow ring, and watch what
        that does to a photograph.
      </p>
      <Figure id="look" />
      <p>
        Look at one word on this line and try to read the end of the paragraph. You cannot: sharp vision comes from the{' '}
        <dfn>fovea</dfn>, a patch of retina that covers about a thumbnail at arm’s length, and you build the rest of the
        scene by aiming it. The spot that it is aimed at is the <dfn>fixation point</dfn>.
      </p>
      <p>
        Signals from the retina reach the back of the brain in the primary visual cortex, called <dfn>V1</dfn> or, for a
        stripe that runs through it, the striate cortex. V1 is a map, in which neighbouring cells look at neighbouring
        places. Each cell answers only to light in one small region, its <dfn>receptive field</dfn>. But the map is
        warped, and the fields are of very different sizes.
      </p>
      <p>
        In 1995 T. Lourens put these facts together into an image filter, the one above. Try{' '}
        <Try figure="look" set={{ image: 'astronaut', fx: 0.33, fy: 0.75 }}>
          looking at the badge
        </Try>
        , or{' '}
        <Try figure="look" set={{ image: 'cat', fx: 0.38, fy: 0.39 }}>
          a cat in the eye
        </Try>
        . Whatever you fixate swells, and everything else is pressed into the rim. Press “Use camera” to see your own
        face that way; the picture stays on your machine. The rest of this chapter builds that filter, one step at a
        time.
      </p>

      <h2>How much can one eye see?</h2>
      <p>
        Positions in the visual field are angles. A point’s <dfn>eccentricity</dfn> <Tex tex="\alpha" /> is its angle
        from the fixation point. The nose, brow and cheek make the real field lopsided; the model ignores them and takes
        a circle that reaches as far as the widest direction.
      </p>
      <Figure id="fig1" />
      <p>
        The circle is generous: the eye sees about half of it.{' '}
        <Try figure="fig1" set={{ maxAngle: 35 }}>
          Shrink it to 35°
        </Try>{' '}
        and it holds only what is seen, but loses half of that. The gain from a circle is that everything from here on
        depends on eccentricity alone.
      </p>

      <h2>How much cortex does a degree get?</h2>
      <p>
        Move an electrode one millimetre across V1, and the receptive fields that it meets shift across the visual
        field. The millimetres per degree are the <dfn>cortical magnification</dfn>. Daniel and Whitteridge measured it
        in monkeys, and Lourens describes their result with three pieces:
      </p>
      <Equation
        label="Eq. 1"
        tex={tex`M(\alpha) = \begin{cases} 7.00 - 1.34\,\alpha & \alpha < 3.5 \\ 1.69 - 0.44 \log(\alpha - 3.25) & \alpha < 35 \\ 0.242 - 0.0023\,\alpha & \alpha < 65 \end{cases}`}
      />
      <p>
        That is awkward to build on. Turned upside down, as degrees per millimetre, the curve is not far from a straight
        line, which gives the <dfn>linear law</dfn> <Tex tex="A" />. The paper also tries a <dfn>logarithmic law</dfn>{' '}
        <Tex tex="L" />. All logarithms are natural.
      </p>
      <Equation
        label="Eqs. 3 and 2"
        tex={[
          tex`A(\alpha) = \p{x0} + \p{x1}\,\alpha`,
          tex`L(\alpha) = \frac16 + \frac{35}{6}\,\frac{\log(\alpha + 1)}{\log(\p{maxAngle} + 1)}`,
        ]}
      />
      <Figure id="fig2" />
      <p>
        A degree at the fovea gets over fifty times as much cortex, in length, as a degree at the edge. Estimates
        differ:{' '}
        <Try figure="fig2" set={{ x0: 0.11, x1: 0.06 }}>
          Hubel and Freeman’s macaque
        </Try>{' '}
        has a shallower line, and{' '}
        <Try figure="fig2" set={{ x0: 0.043, x1: 0.058 }}>
          Horton and Hoyt’s human
        </Try>{' '}
        has a fovea magnified three times more. The laws part from the measurements most in the first few degrees, which
        is just where a photograph falls.
      </p>
      <Figure id="fig3" />
      <p>
        No straight line can follow the measurements everywhere.{' '}
        <Try figure="fig3" set={{ x1: 0.05 }}>
          A slower growth
        </Try>{' '}
        fits the first three degrees better, and then gives the periphery twice the cortex that it should have.
      </p>

      <h2>How big must the map be?</h2>
      <p>
        Start at the point of V1 that represents the fovea and walk outward, a millimetre at a time. Each step adds{' '}
        <Tex tex="A(\alpha)" /> degrees, so the steps grow like compound interest, and after <Tex tex="\tilde r" />{' '}
        millimetres you have reached
      </p>
      <Equation
        label="Eqs. 4 and 6"
        tex={[
          tex`\alpha(\tilde r) = \frac{\p{x0}}{\p{x1}}\left[(1 + \p{x1})^{\tilde r} - 1\right]`,
          tex`\tilde r(\alpha) = \frac{\log(1 + \alpha\,\p{x1}/\p{x0})}{\log(1 + \p{x1})}`,
        ]}
      />
      <p>
        Distance on the cortex is thus nearly the logarithm of eccentricity, which is why such maps are called{' '}
        <dfn>log-polar</dfn>. The law <Tex tex="L" /> has no closed form, so we take the same walk (Eq. 5) and join its
        steps with a smooth curve.
      </p>
      <Figure id="fig4" />
      <p>
        Here the linear law is in trouble: it needs more than three times the surface that the paper quotes for a real
        V1. That is the reason for the logarithmic law, which needs a little less than the real surface. The linear law
        would{' '}
        <Try figure="fig4" set={{ x1: 0.28 }}>
          have to grow two and a half times as fast
        </Try>{' '}
        to fit.
      </p>

      <h2>Where does a photograph fall?</h2>
      <p>
        To filter an image, we need to know what angle a pixel spans. The paper’s camera spreads 22°37′ over 768 pixels,
        so a pixel <Tex tex="r" /> pixels from the fixation point has eccentricity
      </p>
      <Equation label="Eq. 7" tex={tex`\alpha(r) = r\,\frac{\p{fov}}{\p{frame}}`} />
      <Figure id="fig5" />
      <p>
        The image covers about one percent of the visual field, and yet reaches halfway across the cortex. The paper
        reports an effective radius of 17 mm without giving its image’s size;{' '}
        <Try figure="fig5" set={{ cutout: 424 }}>
          about 424 pixels
        </Try>{' '}
        would produce that.
      </p>

      <h2>What does one cell look for?</h2>
      <p>
        A cell weighs the light at each point of its field and adds it all up. In the retina, and in the layer of V1
        that the retina’s signals reach first, the weights form a <dfn>Mexican hat</dfn>. An <dfn>ON cell</dfn> likes a
        bright spot in a dark ring, and an <dfn>OFF cell</dfn> the reverse. Neither cares much about uniform light.
      </p>
      <Equation label="Eq. 10" tex={tex`G_M(r) = \frac{2\sigma - r^2}{\sigma^2}\; e^{-r^2/2\sigma}`} />
      <p>
        One step further on, <dfn>simple cells</dfn> prefer a bar or an edge at one orientation. Their weights are a
        wave under a Gaussian window, a <dfn>Gabor function</dfn>: the cosine gives the even field, for bars, and the
        sine the odd one, for edges.
      </p>
      <Equation
        label="Eqs. 11–12"
        tex={[
          tex`G_{\p{theta}}(x, y) = \frac{3.7534}{2\sigma}\; e^{i\xi}\, e^{-r^2/2\sigma}`,
          tex`\xi = \frac{\pi\,(x \cos\p{theta} + y \sin\p{theta})}{\sqrt{2\sigma}}`,
        ]}
      />
      <p>
        In this paper <Tex tex="\sigma" /> is a variance. A Gaussian never quite ends, so a field is declared over at
        the radius <Tex tex="\p{radius}" /> where its window has fallen to <Tex tex="\p{eps}" />. That fixes{' '}
        <Tex tex="\sigma" />, and the radius <Tex tex="b" /> of the hat’s centre:
      </p>
      <Equation
        label="Eqs. 16–17"
        tex={[
          tex`\sigma = -\frac{(\p{radius} + \Delta)^2}{2 \log \p{eps}}`,
          tex`b = \frac{\p{radius} + \Delta}{\sqrt{-\log \p{eps}}}`,
        ]}
      />
      <Figure id="fig6" />
      <p>
        <Try figure="fig6" set={{ theta: 45 }}>
          Turn the Gabors
        </Try>
        ; the hats do not change. The paper gives no value for <Tex tex="\p{eps}" />, and it matters.{' '}
        <Try figure="fig6" set={{ eps: 0.1 }}>
          At 0.1
        </Try>{' '}
        much of the surround is cut away, and the hat starts to answer to plain brightness. We assume 0.0001, which
        leaves the surround almost whole.
      </p>

      <h2>How small can a field be?</h2>
      <p>
        On a grid of pixels, a centre with a surround needs a radius of at least one. Not every distance occurs on a
        grid, so the paper lets the window fade over an extra step <Tex tex="\Delta" />, out to the nearer of the next
        two pixels:
      </p>
      <Equation
        label="Eq. 15"
        tex={[tex`\Delta = \min(r_{x+1,\,y},\; r_{x,\,y+1}) - r_{x,\,y}`, tex`r_{x,\,y} = \sqrt{x^2 + y^2}`]}
      />
      <Figure id="fig7" />
      <p>
        The smallest field has the right signs but not the right balance: its surround is too weak to cancel its centre.{' '}
        <Try figure="fig7" set={{ gridRadius: 4 }}>
          By a radius of four
        </Try>{' '}
        the two match. With the paper’s camera, even the fields at the fovea are larger than that.
      </p>

      <h2>How do the fields cover the scene?</h2>
      <p>
        Hubel observed that moving two millimetres across V1 takes you to an entirely new part of the visual field.
        Lourens turns this into a rule for the size <Tex tex="\rho" /> of a field: make it proportional to the degrees
        per millimetre, and just large enough that fields two millimetres apart touch.
      </p>
      <Equation
        label="Eqs. 18–19"
        tex={[tex`\rho(\alpha) = c\,A(\alpha)`, tex`c = \frac{2 + \p{x1}}{1 + (1 + \p{x1})^2}`]}
      />
      <p>The same spacing around a ring gives the angle between neighbours, and so their number:</p>
      <Equation label="Eqs. 20–21" tex={[tex`\phi = \arcsin\frac{\rho(\alpha)}{\alpha}`, tex`N = \frac{2\pi}{\phi}`]} />
      <Figure id="fig8" />
      <p>
        <Try figure="fig8" set={{ ring: 16 }}>
          Far out
        </Try>
        , the fields are nearly twice as wide as on ring 10, yet there are only a quarter more of them.{' '}
        <Try figure="fig8" set={{ ring: 1 }}>
          On the first ring
        </Try>{' '}
        the rule breaks down, because each field covers the fixation point itself.
      </p>

      <h2>What does the whole sheet of cells report?</h2>
      <p>
        Now put a cell at every point of the cortex. The one at radius <Tex tex="i" /> and direction{' '}
        <Tex tex="\varphi" /> looks at the pixel <Tex tex="(x, y)" /> given by the map, through a field of the size
        given by the rule, and reports a weighted sum of the image <Tex tex="I" />:
      </p>
      <Equation
        label="Eqs. 22–24"
        tex={tex`\mathrm{LF}(i, \varphi) = \sum_{|u|,\,|v| \,\le\, R} I(x + u,\, y + v)\; G(u, v)`}
      />
      <Figure id="fig9" />
      <p>
        In the rectangle, turning the image about the fixation point becomes a shift up or down, and enlarging it
        becomes nearly a shift to the right.{' '}
        <Try figure="fig9" set={{ image: 'coffee', fx: 0.48, fy: 0.3 }}>
          Look into the coffee cup
        </Try>
        , and its rim unrolls. Or{' '}
        <Try figure="fig9" set={{ image: 'brick', field: 'odd', fx: 0.5, fy: 0.5 }}>
          show a wall to edge detectors
        </Try>{' '}
        and{' '}
        <Try figure="fig9" set={{ image: 'brick', field: 'odd', theta: 90, fx: 0.5, fy: 0.5 }}>
          turn them by 90°
        </Try>
        : each orientation sees a different wall.
      </p>

      <h2>Does the choice of law matter?</h2>
      <p>
        A neuron cannot fire less than not at all, so the paper shows ON and OFF cells together, each silent when the
        other is active. Here they are orange and blue.
      </p>
      <Figure id="fig10" />
      <p>
        It matters a great deal. The logarithmic law saves its cortex near the fovea, where its fields are about three
        times wider, and a face dissolves within a degree or two of the fixation point. The law that gets the surface
        right gets the centre of vision wrong. Compare{' '}
        <Try figure="fig10" set={{ display: 'on' }}>
          the ON cells alone
        </Try>
        , or go one step beyond the paper with{' '}
        <Try figure="fig10" set={{ field: 'energy' }}>
          the energy of an even and odd pair
        </Try>
        , the usual model of V1’s complex cells.
      </p>
      <p>
        To follow your hand, these maps filter the image at a few fixed sizes and interpolate between them, which stays
        within 2 % of the full sum. You can always{' '}
        <Try figure="fig10" set={{ exact: true }}>
          compute the sum itself
        </Try>
        ; it takes some seconds.
      </p>
    </>
  );
}
