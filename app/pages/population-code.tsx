import type { chapter } from '../../src/figures/population-code/chapter.ts';
import { Equation, Figure, Tex, TryLink } from '../article/index.ts';
import { Launcher } from '../experiment/Launcher.tsx';

const Try = TryLink<typeof chapter>;
const tex = String.raw;

export const extras = { experiment: Launcher };

export default function PopulationCode() {
  return (
    <>
      <h1>How a crowd of neurons measures the roughness of the world</h1>
      <p className="lede">
        Gravel, clouds and fog differ by little more than one number. You can see that number, though no neuron is built
        to measure it. Tilt the purple line, and watch.
      </p>
      <Figure id="noise" />
      <p>
        Any picture is a sum of waves, from broad swells to fine ripples. A wave’s <dfn>spatial frequency</dfn>{' '}
        <Tex tex="f" /> says how tightly its stripes are packed, and the <dfn>amplitude spectrum</dfn> says how strong
        the waves of each frequency are. In natural scenes the amplitude falls as <Tex tex="f^{-\p{alpha}}" />, with{' '}
        <Tex tex="\p{alpha}" /> near 1. On logarithmic axes that is a straight line, so we call <Tex tex="\p{alpha}" />{' '}
        the <dfn>slope</dfn>.{' '}
        <Try figure="noise" set={{ alpha: 0 }}>
          At 0
        </Try>{' '}
        all waves are equally strong, and the fine ones, being far more numerous, drown the rest.{' '}
        <Try figure="noise" set={{ alpha: 2 }}>
          At 2
        </Try>{' '}
        the broad ones take over.
      </p>
      <p>
        People can tell two close slopes apart, and there is a puzzle in how well. With the <dfn>fovea</dfn>, the centre
        of gaze, their skill changes smoothly with the slope. With the <dfn>parafovea</dfn>, a few degrees to the side,
        they are oddly poor at one range of shallow slopes, and better on both sides of it. In 2010 Satohiro Tajima and
        Masato Okada showed that one difference between the two places is enough to produce this. This chapter builds
        their argument.
      </p>

      <h2>Do real pictures have a slope?</h2>
      <p>
        Take a picture apart into its waves, and average their amplitudes over all directions. If the law holds, the
        averages fall on a line.
      </p>
      <Figure id="slope" />
      <p>
        <Try figure="slope" set={{ images: ['astronaut', 'coffee', 'cat', 'rocket'] }}>
          An astronaut, a cup, a cat and a rocket
        </Try>{' '}
        have little in common, yet all come close to a line, with slopes from 0.9 to 1.5. Textures with a grain of one
        size do not:{' '}
        <Try figure="slope" set={{ images: ['gravel'], bandLow: 0.004, bandHigh: 0.03 }}>
          gravel is nearly level at low frequencies
        </Try>{' '}
        and{' '}
        <Try figure="slope" set={{ images: ['gravel'], bandLow: 0.1 }}>
          steep at high ones
        </Try>
        , so a slope means little without its band. You can test the method on{' '}
        <Try figure="slope" set={{ images: ['noise1', 'noise0', 'noise2'] }}>
          noise whose slope is known
        </Try>
        , add pictures of your own, or point your camera around the room.
      </p>

      <h2>How can neurons see a slope?</h2>
      <p>
        From here on, frequencies are in cycles per degree of visual angle (c/°), and an image is just its spectrum. The
        factor <Tex tex="z" /> gives every slope the same contrast <Tex tex="\p{c}" />, so tilting the line moves energy
        along the frequencies without adding any.
      </p>
      <Equation
        label="Eqs. 1–2"
        tex={[
          tex`\zeta(f) = \frac{\p{c}}{z(\p{alpha})}\, f^{-\p{alpha}}`,
          tex`z^2 = \frac{1}{\p{fmax} - \p{fmin}} \int_{\p{fmin}}^{\p{fmax}} f^{-2\p{alpha}}\, df`,
        ]}
      />
      <p>
        In <dfn>V1</dfn>, the first part of the cortex to receive signals from the eyes, each neuron answers to a band
        of frequencies around its <dfn>preferred frequency</dfn> <Tex tex="\phi" />. That sensitivity is its{' '}
        <dfn>tuning curve</dfn> <Tex tex="w" />, and the neuron’s firing rate <Tex tex="\lambda" /> is the part of the
        spectrum that the curve lets through.
      </p>
      <Equation
        label="Eqs. 4–5"
        tex={[
          tex`w(f) = \exp\!\left(-\frac{\ln^2(f/\phi)}{2\p{s}^2}\right)`,
          tex`\lambda = \int_{\p{fmin}}^{\p{fmax}} w(f)\, \zeta(f)\, df`,
        ]}
      />
      <p>If the tuning curve lies well inside the image’s limits, the integral has a closed form:</p>
      <Equation
        label="Eq. 6"
        tex={tex`\lambda(\p{alpha}) = \p{c}\,\p{s}\sqrt{2\pi}\; \frac{\phi^{\,1-\p{alpha}}}{z(\p{alpha})}\; e^{(1-\p{alpha})^2 \p{s}^2/2}`}
      />
      <Figure id="fig1" />
      <p>
        At a slope of 1 every neuron fires equally: the higher frequencies are weaker, but their neurons gather a
        proportionally wider band.{' '}
        <Try figure="fig1" set={{ alpha: 0.3 }}>
          A shallower slope
        </Try>{' '}
        tips the activity towards high frequencies, and{' '}
        <Try figure="fig1" set={{ alpha: 1.6 }}>
          a steeper one
        </Try>{' '}
        towards low. One neuron’s rate is ambiguous, but the tilt of all of them is not. This is a{' '}
        <dfn>population code</dfn>.{' '}
        <Try figure="fig1" set={{ limits: 'finite', fmin: 0.05, fmax: 4 }}>
          Narrow the image’s range
        </Try>{' '}
        to see where the closed form parts from the integral.
      </p>

      <h2>How much does a neuron tell?</h2>
      <p>
        Neurons are noisy. Shown the same image twice, one fires different numbers of spikes, with a variance about
        equal to the mean: <dfn>Poisson</dfn> noise. A small change of slope can be noticed only if it changes the rate
        by more than that noise. <dfn>Fisher information</dfn> <Tex tex="\mathcal J" /> is this ratio of signal to
        noise, squared. It adds up over time <Tex tex="\p{duration}" /> and over <Tex tex="\p{units}" /> independent
        neurons, whose preferred frequencies have the density <Tex tex="v" />.
      </p>
      <Equation
        label="Eqs. 15–16"
        tex={[
          tex`\mathcal J^{\text{local}} = \frac{(d\lambda/d\alpha)^2}{\lambda}`,
          tex`\mathcal J = \p{units}\,\p{duration} \int v(\phi)\, \mathcal J^{\text{local}}\, d\phi`,
        ]}
      />
      <p>
        Now for the one difference. Foveal neurons prefer frequencies up to 10 c/°, and parafoveal ones only up to 1.
        Everything else, their number included, is the same.
      </p>
      <Figure id="fig3" />
      <p>
        At the top of its tuning curve a neuron tells nothing, because there a small change of slope leaves its rate
        alone. In the parafovea, most neurons reach their tops together, near <Tex tex="\alpha = 0.5" />. That is just
        where the image’s energy swings from the highest frequencies to the lowest, so their curves are steep on both
        sides: two peaks of information, with a hole between. Only the dashed curve is left in the hole, the information
        in <em>which</em> neurons fire rather than in how much they fire.
      </p>
      <p>
        The fovea has a hole too, near 0.15. But its neurons are tuned so close to the top of the image’s range that
        shallower slopes hardly change their rates. With almost no peak on the left, the hole does not stand out.{' '}
        <Try figure="fig3" set={{ fmax: 300 }}>
          Extend the image to 300 c/°
        </Try>
        , and the fovea gets its second peak as well.
      </p>

      <h2>Why does the parafovea stumble?</h2>
      <p>
        An experimenter shows two images, of slopes <Tex tex="\alpha" /> and <Tex tex="\alpha + \Delta\alpha" />, and
        asks which is steeper. The <dfn>threshold</dfn> is the difference that gets a share <Tex tex="\p{correct}" /> of
        the answers right. More information means a lower threshold; <Tex tex="\Phi" /> is the normal distribution
        function.
      </p>
      <Equation
        label="Eq. 20"
        tex={tex`\Delta\alpha = \frac{\sqrt2\; \Phi^{-1}(\p{correct})}{\sqrt{\mathcal J(\alpha)}}`}
      />
      <Figure id="fig2" />
      <p>
        The hole in the information has become a peak in the threshold, and the orange curve has the N shape found in
        people. Take the blue bar and drag it{' '}
        <Try figure="fig2" set={{ foveaMax: 3 }}>
          down to 3 c/°
        </Try>
        : a peak grows out of the fovea’s curve. Or{' '}
        <Try figure="fig2" set={{ parafoveaMax: 20 }}>
          give the parafovea neurons up to 20 c/°
        </Try>
        , and its peak is gone. Nothing about any single neuron has changed, only who is in the crowd.{' '}
        <Try figure="fig2" set={{ units: 4000 }}>
          Four times as many neurons
        </Try>{' '}
        halve every threshold and leave the shapes alone.
      </p>
      <p>
        The paper does not give the tuning width or the image’s limits. We chose them so that the peaks of information
        fall where its text puts them, which makes that agreement a calibration. The contrast between the two places
        survives{' '}
        <Try figure="fig2" set={{ spacing: 'log' }}>
          spreading the neurons evenly in log frequency
        </Try>
        , but as you saw, it depends on where the image’s spectrum ends.
      </p>

      <h2>Can the slope really be read from spikes?</h2>
      <p>
        Fisher information is a promise; here we test it. Draw a spike count <Tex tex="n_i" /> for every neuron, and ask
        how probable those counts would be at each candidate slope. That is the <dfn>likelihood</dfn>, and the best
        guess <Tex tex="\hat\alpha" /> is the slope at its top.
      </p>
      <Equation
        label="Eqs. 9–11"
        tex={tex`\hat\alpha = \arg\max_\alpha \sum_{i=1}^{\p{units}} \big[\, n_i \ln \lambda_i(\alpha) - \p{duration}\,\lambda_i(\alpha) \big]`}
      />
      <p>
        The <dfn>Cramér–Rao bound</dfn> says that no way of guessing that is right on average can vary less than{' '}
        <Tex tex="1/\mathcal J" />. The thresholds above assume that the bound is reached.
      </p>
      <Equation
        label="Eqs. 12, 17 and 19"
        tex={[
          tex`\operatorname{Var} \hat\alpha \ge 1/\mathcal J`,
          tex`\text{correct} = \Phi\big(|\Delta\alpha| \sqrt{\mathcal J/2}\,\big)`,
        ]}
      />
      <Figure id="decode" />
      <p>
        With the rates of Eq. 6, our thousand neurons fire only about five spikes between them. The estimates have a
        long tail and vary several times more than the bound, and the choices fall short of the curve.{' '}
        <Try figure="decode" set={{ units: 200_000 }}>
          With a thousand spikes
        </Try>{' '}
        the promise is kept.{' '}
        <Try figure="decode" set={{ units: 200 }}>
          With about one
        </Try>{' '}
        it is empty: many trials have no spikes at all. So the shapes of the threshold curves are those of a population
        that fires plenty, and their height, which rests on our <Tex tex="\p{units}" /> and <Tex tex="\p{duration}" />,
        should not be taken literally.
      </p>

      <h2>What are your own thresholds?</h2>
      <p>
        The human measurements behind the paper are not printed in it, but you can make your own. You will see two
        patches of noise, one after the other, with slopes <Tex tex="\alpha" /> and <Tex tex="\alpha + \Delta\alpha" />,
        and say which was blurrier. You must choose even when you cannot tell, so guessing scores 50 %. Your score
        against the size of the difference is your <dfn>psychometric function</dfn>, and your threshold is where it
        reaches the criterion.
      </p>
      <p>
        Differences that are obvious, or invisible, say little about where that is. So a <dfn>staircase</dfn> keeps
        track of which thresholds could explain your answers so far, and shows the difference that should narrow them
        down most. It allows for <dfn>lapses</dfn>, the trials on which you blink or press the wrong key. The patches
        appear at most twice a second, and your answers stay in this browser.
      </p>
      <Figure id="experiment" />
      <p>
        Look at the error bars before you look for a peak. Forty trials fix a threshold only to within a factor of two
        either way, and{' '}
        <Try figure="experiment" set={{ seed: 2 }}>
          the same simulated observer on another day
        </Try>{' '}
        draws another curve. It takes{' '}
        <Try
          figure="experiment"
          set={{ slopeCount: 9, firstSlope: 0.1, lastSlope: 0.9, staircase: 120, shownSlope: 0.5 }}
        >
          well over an hour of trials
        </Try>{' '}
        to trace the parafovea’s peak in one observer. A class gets there sooner: send everyone the link, collect the
        files that they download, and drop them all on the figure to see the mean.
      </p>
      <p>
        Once you have thresholds, put them on Fig. 2 beside the model’s, or let the next figure find neurons that would
        explain them. Expect a rough match at best: a browser knows neither your screen’s true contrast nor where your
        eyes point, and a small patch holds a far narrower band of frequencies than the model’s images do.
      </p>

      <h2>Can thresholds reveal the neurons?</h2>
      <p>
        Real neurons quieten each other. Under <dfn>gain control</dfn>, each response is divided by a power of{' '}
        <Tex tex="Z" />, the mean response of the population:
      </p>
      <Equation
        label="Eqs. 7–8"
        tex={[tex`\lambda \;\to\; \frac{\p{fitRate}}{Z^{\p{fitP}}}\,\lambda`, tex`Z = \int v(\phi)\, \lambda\, d\phi`]}
      />
      <p>
        This holds the total activity nearly constant, which leaves only the information in which neurons fire. For
        uniform populations{' '}
        <Try figure="fig2" set={{ p: 0.9, rate: 20 }}>
          the peak then vanishes
        </Try>
        . To get it back, the neurons must come in clusters, and the threshold dips wherever the activity is passing
        from one cluster to the next.
      </p>
      <p>
        So the authors turned the question round, and searched for the distribution of neurons that best explains
        measured thresholds. We do not have the human data that they used. The points below come from a simulated
        observer, whose true neurons we can show, until you supply your own.
      </p>
      <Figure id="fig4" />
      <p>
        Gain control wins here only because this observer has it.{' '}
        <Try figure="fig4" set={{ observer: 'plain' }}>
          Simulate one without
        </Try>{' '}
        and it loses. A good fit also does not mean the right neurons: thirteen points cannot fix fifty numbers. The
        grey band shows how far fits from different random starts disagree, and{' '}
        <Try figure="fig4" set={{ seed: 2 }}>
          another run of the same experiment
        </Try>{' '}
        gives another histogram.{' '}
        <Try figure="fig4" set={{ smoothness: 2 }}>
          Asking for smoothness
        </Try>{' '}
        makes the starts agree, at the price of an assumption. Try wiping out the parafovea’s small cluster on the
        right: about one neuron in a hundred holds up the whole left of its curve.
      </p>

      <h2>What does gain control do to each neuron?</h2>
      <p>
        Without it, nearly all the firing happens at shallow slopes, and the population falls almost silent at the
        slopes of natural scenes. With it, a quiet population turns itself up.
      </p>
      <Figure id="fig5" />
      <p>
        A neuron’s tuning now depends on its neighbours: it fires most when it is driven and they are not. The neuron at
        0.01 c/° has few rivals at steep slopes, and rises above the rest. Among{' '}
        <Try figure="fig5" set={{ distribution: 'uniform' }}>
          uniform neighbours
        </Try>{' '}
        it has almost none, and the peaks end up less alike than they were without gain control.
      </p>

      <h2>Is the work shared fairly?</h2>
      <p>
        If a few neurons carry all the information, losing them is costly. The paper finds that, with its fitted
        distributions, gain control spreads the information more evenly.
      </p>
      <Figure id="fig6" />
      <p>
        That depends on the distribution. In our simulated observer, gain control lifts the fovea’s least informative
        neurons, but the top twenty keep their share. It makes things worse for{' '}
        <Try figure="fig6" set={{ distribution: 'uniform' }}>
          the uniform populations
        </Try>
        , where that share rises from 79 to 95 %, and better for{' '}
        <Try figure="fig6" set={{ distribution: 'uniform', spacing: 'log' }}>
          a fovea that is uniform in log frequency
        </Try>
        , where it falls to 61 %.
      </p>

      <h2>How could the idea be proved wrong?</h2>
      <p>
        If the parafovea’s peak comes only from its lack of high frequencies, then taking them from the fovea should
        change the fovea’s curve too. The paper suggests two ways, and leaves both untested. Staring at fine stripes
        tires the neurons that prefer them, which is called <dfn>adaptation</dfn>. Or a blur can remove those
        frequencies from the image before they arrive:
      </p>
      <Equation label="Eq. 5, with blur" tex={tex`\lambda = \int w(f)\, \zeta(f)\; e^{-2\pi^2 \p{blur}^2 f^2}\, df`} />
      <Figure id="predictions" />
      <p>
        Blur does it: at 0.2° the fovea has a peak almost as marked as the parafovea’s, and{' '}
        <Try figure="predictions" set={{ blur: 0.02 }}>
          a tenth of that blur
        </Try>{' '}
        already shows. Adaptation is a blunter tool. It raises the thresholds, but leaves the bump much as it was. Even{' '}
        <Try figure="predictions" set={{ adaptAt: 10, adaptDepth: 0.99, adaptWidth: 0.7 }}>
          all but silencing the highest frequencies
        </Try>{' '}
        brings only a modest peak. An experimenter would do better to start with blur.
      </p>
    </>
  );
}
