package dev.defacto.basket;

import dev.defacto.data.Detail;
import java.util.List;

/**
 * The basket over a moving window.
 *
 * @param window the returns in each
 * @param lags of its Newey-West errors
 * @param bandWidth the standard errors on either side of a weight that make its 95% band
 * @param runs the fits in order. A new run starts after windows that are left out, as their anchors are collinear.
 *     Unlike {@code first} and {@code last}, they have no covariance and no tests
 */
public record Rolling(
        int window,
        int step,
        int lags,
        double bandWidth,
        BasketResult.Segment first,
        BasketResult.Segment last,
        @Detail List<List<BasketResult.Segment>> runs) {}
