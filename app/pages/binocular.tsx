import type { chapter } from '../../src/figures/binocular/chapter.ts';
import { Equation, Figure, Tex, TryLink } from '../article/index.ts';

const Try = TryLink<typeof chapter>;
const tex = String.raw;

export default function Binocular() {
  return (
    <>
      <h1>A cell that compares your two eyes</h1>
      <p className="lede">
        Some neurons fire hardest when the two eyes’ pictures differ by just the right amount. Slide the blue line, then
        turn it, and see what this one prefers.
      </p>
      <Figure id="stereo" />
      <p>
        Hold up a finger and close each eye in turn: the finger jumps against the background. The size of that jump is
        its <dfn>position disparity</dfn>, an angle, and it tells how much nearer the finger is than what lies behind
        it. Now tip the finger towards you. Its top jumps further than its base, so the two eyes see it at slightly
        different tilts. That is <dfn>orientation disparity</dfn>, and it tells of slant.
      </p>
      <p>
        The signals of the two eyes first converge on single neurons in <dfn>V1</dfn>, the primary visual cortex. P. O.
        Bishop recorded there in the cat, showing a line to each eye and counting a cell’s <dfn>spikes</dfn>, the pulses
        by which it signals. The count against disparity is the cell’s <dfn>tuning curve</dfn>. The model above imitates
        that cell. It{' '}
        <Try figure="stereo" set={{ disparity: 0.06 }}>
          fires most
        </Try>{' '}
        when the lines nearly coincide,{' '}
        <Try figure="stereo" set={{ disparity: 0.85 }}>
          is held below its baseline
        </Try>{' '}
        when they just miss, and{' '}
        <Try figure="stereo" set={{ disparity: 0.06, beta: 107 }}>
          answers only weakly
        </Try>{' '}
        once one of them is turned too far.
      </p>
      <p>
        Louis and Jean Gaudart build all of this from a single shape, used twice. This chapter follows them, and leads
        to a test that you can run on <Try figure="fit">a neuron of your own</Try>.
      </p>

      <h2>What is the simplest picture of ON beside OFF?</h2>
      <p>
        A visual neuron answers to light in one small region, its <dfn>receptive field</dfn>. From the retina onward
        such fields are <dfn>opponent</dfn>: light excites the cell in an ON part and inhibits it in an OFF part. The
        crudest drawing of that is +1 beside −1, the <dfn>Haar function</dfn>. Nothing in the eye has such sharp
        corners, so the paper rounds them off:
      </p>
      <Equation
        label="Eq. 2, and a simpler form of it"
        tex={[
          tex`\Psi(x) = \frac{1 - \tanh^2 x}{\tanh \p{c} \,\tanh x - \coth \p{c} \,\coth x}`,
          tex`= -\frac{\sinh 2\p{c} \; \tanh x}{\cosh 2x + \cosh 2\p{c}}`,
        ]}
      />
      <Figure id="fig1" />
      <p>
        The coefficient <Tex tex="\p{c}" /> has two jobs.{' '}
        <Try figure="fig1" set={{ c: 0.3 }}>
          When it is small
        </Try>{' '}
        it works as a volume knob: the curve grows in proportion and barely changes its form. Beyond about 4 the height
        is stuck at 1, and{' '}
        <Try figure="fig1" set={{ c: 11 }}>
          the lobes lengthen
        </Try>{' '}
        into Haar’s boxes. The model of Bishop’s cell uses only the first job.
      </p>

      <h2>How does one shape become a family?</h2>
      <p>
        A <dfn>wavelet</dfn> is a brief wiggle that serves as a pattern for many copies, each stretched by a factor{' '}
        <Tex tex="\p{a}" /> and moved to a place <Tex tex="\p{z}" />. In that way one design of receptive field can
        serve at every size and position.
      </p>
      <Equation
        label="Eq. 3, with N = 1 assumed"
        tex={tex`\Psi(x;\, \p{a}, \p{c}, \p{z}) = \frac{1}{\sqrt N}\; \Psi\!\left(\frac{x - \p{z}}{\p{a}}\right)`}
      />
      <Figure id="fig2" />
      <p>
        <Try figure="fig2" set={{ a: 0.05 }}>
          A narrow copy
        </Try>{' '}
        suits fine detail, and{' '}
        <Try figure="fig2" set={{ a: 0.7 }}>
          a wide one
        </Try>{' '}
        suits broad surfaces. Moving it changes nothing but its place:{' '}
        <Try figure="fig3" set={{ z: 30 }}>
          slide it onto another
        </Try>{' '}
        and the two coincide. The authors liken such shifts to the jumps of the eye across a scene.
      </p>
      <Figure id="fig3" />

      <h2>Is it really a wavelet?</h2>
      <p>
        The paper lists four conditions. The first says that the wiggle dies away. The next two say the same thing in
        two languages: ON and OFF balance exactly, so uniform light, which has a frequency of zero, gives no response.
        The fourth concerns the <dfn>moments</dfn> <Tex tex="\int x^k\, \Psi \, dx" />. A wavelet whose first moment
        vanishes is blind to a steady gradient of light as well.
      </p>
      <Figure id="properties" />
      <p>
        All hold but one. The first moment is <Tex tex="-\p{c}^2 / \tanh \p{c}" />, which is not zero at{' '}
        <Try figure="properties" set={{ c: 0.3 }}>
          a small
        </Try>{' '}
        or{' '}
        <Try figure="properties" set={{ c: 6 }}>
          a large
        </Try>{' '}
        <Tex tex="\p{c}" />. Nor could it be: a field with ON to the left and OFF to the right is a gradient detector.
        No harm is done, since the first three conditions are enough to make <Tex tex="\Psi" /> a wavelet.
      </p>

      <h2>How do two wavelets detect a disparity?</h2>
      <p>
        Give each eye one wavelet, turn the first upside down, and set their centres a gap <Tex tex="\p{gap}" /> apart.
        From here on, <Tex tex="x" /> is the position disparity.
      </p>
      <Equation
        label="Eqs. 4 and 7"
        tex={[
          tex`\Psi_1(x) = -\Psi(x;\, \p{a}, \p{c}, \p{z1})`,
          tex`\Psi_2(x) = \Psi(x;\, \p{a}, \p{c}, \p{z1} + \p{gap})`,
        ]}
      />
      <Figure id="fig4" />
      <p>
        The two ON lobes face each other and pile up into one peak, while the OFF lobes are left outside as two troughs.
        That is a detector for one disparity, the one midway between the centres.{' '}
        <Try figure="fig4" set={{ gap: 0 }}>
          Close the gap
        </Try>{' '}
        and the wavelets cancel everywhere;{' '}
        <Try figure="fig4" set={{ z1: -1.1, gap: 2.2 }}>
          open it wide
        </Try>{' '}
        and the peak splits in two. Now{' '}
        <Try figure="fig4" set={{ weight: 0.4 }}>
          weaken the first wavelet
        </Try>
        , or{' '}
        <Try figure="fig4" set={{ weight: 0 }}>
          silence it
        </Try>
        : the peak sinks and the left trough fills in. That is the paper’s account of a tilted line.
      </p>

      <h2>What does tilting one line do?</h2>
      <p>
        Bishop kept the left eye’s line at 93° and turned the right eye’s, <Tex tex="\p{beta}" />, in steps of 3°. In
        the model that angle sets the weight <Tex tex="w" /> of the first wavelet. A gain <Tex tex="\p{gain}" /> and a
        baseline <Tex tex="\p{baseline}" /> turn the sum into spikes.
      </p>
      <Equation
        label="Eqs. 5 and 6"
        tex={[
          tex`R(x) = \p{gain}\,\big[\, w\, \Psi_1(x) + \Psi_2(x) \big] + \p{baseline}`,
          tex`w = \sin 4(\p{beta} - \p{offset})`,
        ]}
      />
      <Figure id="fig5" />
      <p>
        At{' '}
        <Try figure="fig5" set={{ beta: 86 }}>
          86°
        </Try>{' '}
        the wavelets are almost equal and the cell is sharply tuned. At{' '}
        <Try figure="fig5" set={{ beta: 104 }}>
          104°
        </Try>{' '}
        the weight is zero: only <Tex tex="\Psi_2" /> is left, and the left trough is gone. At{' '}
        <Try figure="fig5" set={{ beta: 65 }}>
          65°
        </Try>{' '}
        the paper sees a single trough, though the model already has a shallow second one. The bright ridge on the map
        leans, which means that the preferred disparity shifts as the line turns.
      </p>
      <p>
        The weight does not do all this alone. The authors fixed <Tex tex="\p{a}" />, <Tex tex="\p{gain}" /> and{' '}
        <Tex tex="\p{baseline}" /> on the curve at 86°, and then fitted <Tex tex="c" /> and <Tex tex="z_1" /> afresh at
        every other angle. They measure the misfit by <dfn>NRMSD</dfn>, which we take to be the root-mean-square error
        as a fraction of the range of the data.
      </p>
      <Figure id="table1" />
      <p>
        The fit is close near 86° and loose at both ends. Part of that is the measure, since the same error counts for
        more on a flatter curve. One entry breaks the drift of <Tex tex="z_1" />, and{' '}
        <Try figure="table1" set={{ beta: 104, minus: true }}>
          with a minus sign
        </Try>{' '}
        it falls into line. We keep it as printed unless you say otherwise.
      </p>

      <h2>Is there a rule behind the table?</h2>
      <p>
        If <Tex tex="c" /> were free to be anything at each angle, it would explain little. The paper finds that it
        follows two straight lines.
      </p>
      <Figure id="fig6" />
      <p>
        The lines rise and fall at almost the same rate, about 0.03 per degree. Since a small <Tex tex="c" /> is a
        volume knob, this tent is in effect the cell’s tuning for orientation, and it turns down both wavelets, where{' '}
        <Tex tex="w" /> turns down one.{' '}
        <Try figure="fig6" set={{ split: 78 }}>
          Split the points elsewhere
        </Try>{' '}
        and the second line fits much worse.
      </p>

      <h2>Can the table be recovered from noisy spikes?</h2>
      <p>
        We do not have Bishop’s numbers, so we cannot repeat the paper’s fit. We can test its method: make sixteen
        curves from Table 1, add noise, forget the table, and run the two stages.
      </p>
      <Figure id="recovery" />
      <p>
        The method works.{' '}
        <Try figure="recovery" set={{ noise: 0 }}>
          Without noise
        </Try>{' '}
        it returns the table exactly, and with{' '}
        <Try figure="recovery" set={{ noise: 35 }}>
          35 spikes of noise
        </Try>
        , about the error that the paper’s NRMSD implies for its outer curves, the tent still stands, though a faint
        curve can lose its centre altogether. The weak point is the first stage, because an error there passes to every
        row.{' '}
        <Try figure="recovery" set={{ freeGap: true, seed: 3 }}>
          Let it find the gap as well, on an unlucky draw of noise
        </Try>
        , and all the <Tex tex="z_1" /> shift together.
      </p>

      <h2>Does it beat the usual model on your neuron?</h2>
      <p>
        Physiologists usually describe a disparity tuning curve by a <dfn>Gabor function</dfn>, a cosine under a bell
        curve:
      </p>
      <Equation tex={[tex`G = A\, e^{-u^2 / 2\sigma^2} \cos(2\pi f u + \varphi) + B`, tex`u = x - x_0`]} />
      <p>
        It has six parameters. The wavelet pair, with its weight set free, has seven, so a slightly smaller error proves
        nothing. <dfn>AICc</dfn>, Akaike’s information criterion corrected for small samples, charges each model for its
        parameters. A difference under 2 means little, and one over 10 is strong evidence. Until you add a table with
        the columns <i>disparity</i> and <i>response</i>, the figure fits simulated data. Your table stays on your
        computer.
      </p>
      <Figure id="fit" />
      <p>
        The two models can look very much alike. On the paper’s own cell it takes{' '}
        <Try figure="fit" set={{ noise: 5 }}>
          cleaner data
        </Try>{' '}
        to show the pair’s advantage, while{' '}
        <Try figure="fit" set={{ simulate: 'gabor' }}>
          a curve with more ripples
        </Try>{' '}
        is beyond it. A model gains by needing fewer parameters:{' '}
        <Try figure="fit" set={{ holdC: true, holdWeight: true }}>
          hold the shape and the weight at 1
        </Try>
        , and AICc rewards the pair for it. That is fair only if you chose the values before you saw the data. With a{' '}
        <i>beta</i> column, as in{' '}
        <Try figure="fit" set={{ simulate: 'series' }}>
          the sixteen simulated curves
        </Try>
        , you get a Table 1 and a Fig. 6 for your own cell.
      </p>

      <h2>What would a whole family of these cells see?</h2>
      <p>
        The paper closes with a wider hope: that the same wavelet describes how we see contrast and gradients. Lay a
        copy at every position and every width along one row of a picture, and record each copy’s response. The result
        is the <dfn>continuous wavelet transform</dfn> of the row’s brightness <Tex tex="s" />. We divide by the area{' '}
        <Tex tex="S" /> of the ON lobe, so that it reads as the mean brightness on the left less that on the right.
      </p>
      <Equation tex={tex`W(z, \p{scale}) = \frac{1}{S} \int s(x)\; \Psi(x;\, \p{scale}, \p{c}, z)\; dx`} />
      <Figure id="transform" />
      <p>
        <Try figure="transform" set={{ image: 'edge' }}>
          A sharp edge
        </Try>{' '}
        makes a cone that points to its exact place, and is as strong there for a wavelet a few pixels wide as for the
        widest.{' '}
        <Try figure="transform" set={{ image: 'ramp', scale: 32 }}>
          A gradual ramp
        </Try>{' '}
        is nearly invisible to narrow wavelets and plain to wide ones, and{' '}
        <Try figure="transform" set={{ image: 'bars', scale: 16 }}>
          a thin bar
        </Try>{' '}
        is the reverse. So the widths that answer tell how abrupt a change is, and their positions tell where.
      </p>
    </>
  );
}
