package org.floodstat.hydrology.design;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.distribution.Kappa;
import org.floodstat.hydrology.fit.FloodCurve;
import org.floodstat.hydrology.fit.SharedErrors;
import org.floodstat.hydrology.interval.Floods;
import org.floodstat.hydrology.interval.IntervalMethod;
import org.floodstat.hydrology.interval.IntervalSettings;
import org.floodstat.hydrology.interval.Uncertainty;
import org.floodstat.hydrology.region.Site;
import org.floodstat.hydrology.station.Design;

/**
 * The model of the design flood. A site's annual maxima follow a kappa distribution with unknown mean, L-CV, L-skewness
 * and second shape. Its pooling group gives the prior, or the literature where it has none. The prior is updated in
 * turn by the gauged years, by the index flood that its descriptors predict, and by its historical floods.
 *
 * <p>An instance is immutable, and may be shared between threads.
 */
public final class DesignModel {
    /** The fewest gauged years that give a mean flood without an index flood. The limit is the project's own choice. */
    private static final int FEWEST_YEARS_FOR_MEAN = 3;

    /** Censored peaks and the curve that places them depend on each other, and settle within this many rounds. */
    private static final int CENSORING_ROUNDS = 8;

    private final NetworkPrior network;
    private final FloodSampler sampler;

    /**
     * Estimates from a network how far its sites differ from their groups.
     *
     * @param sites gauged sites that have a group, which may be a sample of the network, or none
     * @param groups their groups, in the same order
     * @param correlation the correlation between the floods of two members of a group in the same year
     */
    public DesignModel(List<Site> sites, List<PoolingGroup> groups, double correlation, IntervalSettings settings) {
        if (sites.size() != groups.size()) {
            throw new IllegalArgumentException(groups.size() + " groups for " + sites.size() + " sites");
        }
        network = NetworkPrior.of(sites, groups, correlation);
        sampler = new FloodSampler(settings);
    }

    /** The model for sites that stand alone. */
    public DesignModel(IntervalSettings settings) {
        this(List.of(), List.of(), 0, settings);
    }

    /**
     * The constants that were estimated from the network. Two models of the same settings and constants give the same
     * estimates.
     */
    public double[] constants() {
        return network.values();
    }

    /** The estimate for a site with a pooling group. It is empty with neither three peaks nor an index flood. */
    public Optional<DesignEstimate> estimate(SiteEvidence evidence, PoolingGroup group) {
        GaugedSample sample = evidence.sample();
        if (!evidence.hasIndexFlood() && !(sample.hasMean() && evidence.gaugedYears() >= FEWEST_YEARS_FOR_MEAN)) {
            return Optional.empty();
        }
        SitePrior prior = network.forSite(group);
        MomentUpdate update = byGaugedYears(evidence, _ -> prior);
        Finding basis;
        if (sample.hasRatios()) {
            basis = Finding.note("basis-blend", Math.round(100 * update.ownWeight()), group.size());
        } else if (sample.hasMean()) {
            basis = Finding.note("basis-short", group.size(), evidence.gaugedYears());
        } else {
            basis = Finding.note("basis-ungauged", group.size());
        }
        return Optional.of(finish(evidence, update, basis, update.pValue()));
    }

    /** The estimate for a site without a pooling group. It is empty with fewer than five peaks, or equal ones. */
    public Optional<DesignEstimate> estimate(SiteEvidence evidence) {
        if (!evidence.sample().hasRatios()) {
            return Optional.empty();
        }
        MomentUpdate update =
                byGaugedYears(evidence, sample -> SitePrior.fromLiterature(sample.moments(), sample.length()));
        return Optional.of(finish(evidence, update, Finding.note("basis-alone"), 1));
    }

    private static MomentUpdate byGaugedYears(SiteEvidence evidence, Function<GaugedSample, SitePrior> priors) {
        GaugedSample sample = evidence.sample();
        SitePrior prior = priors.apply(sample);
        MomentUpdate update = MomentUpdate.of(prior, sample, evidence);
        for (int round = 0; round < CENSORING_ROUNDS && evidence.censoredYears() > 0; round++) {
            double[] parameters = update.posterior().mean().toArray();
            parameters[Posterior.H] = prior.shape().body(parameters[SamplingError.LOG_T], parameters[SamplingError.T3]);
            TabulatedCurve curve = update.posterior().newCurve();
            curve.set(parameters, 0);
            GaugedSample expected = evidence.sample(curve);
            if (expected.statistics().length < sample.statistics().length || !expected.hasMean()) {
                break;
            }
            prior = priors.apply(expected);
            update = MomentUpdate.of(prior, expected, evidence);
        }
        return update;
    }

    private DesignEstimate finish(SiteEvidence evidence, MomentUpdate update, Finding basis, double pValue) {
        Posterior posterior = evidence.history().isEmpty()
                ? update.posterior()
                : HistoryUpdate.of(update.posterior(), evidence.history());
        Kappa distribution = posterior.distribution();
        FloodCurve centre = new FloodCurve(distribution, posterior.share());
        // Historical floods take weight from the prior as far as they narrow the L-CV.
        double priorWeight =
                (1 - update.ownWeight()) * Math.min(1, logTVariance(posterior) / logTVariance(update.posterior()));
        SharedErrors errors = evidence.errors()
                .pooled(1 - priorWeight, Math.exp(posterior.mean().getEntry(SamplingError.LOG_MEAN)));
        Floods floods = sampler.of(posterior, centre, errors);
        Uncertainty uncertainty =
                floods.method() == IntervalMethod.NONE ? null : FloodSampler.uncertainty(posterior, centre, errors);
        return new DesignEstimate(
                new Design(
                        basis,
                        false,
                        Family.KAPPA,
                        distribution.parameters(),
                        posterior.share(),
                        floods.estimates(),
                        floods.predictive(),
                        uncertainty,
                        null),
                update.ownWeight(),
                pValue,
                HistoryUpdate.pValue(update.posterior(), posterior),
                evidence.historicalYears() + evidence.censoredYears());
    }

    private static double logTVariance(Posterior posterior) {
        return posterior.covariance().getEntry(SamplingError.LOG_T, SamplingError.LOG_T);
    }
}
