package dev.defacto.regimes;

import java.util.List;

/**
 * A three-regime autoregression on the pairs from {@code from} up to but excluding {@code to}.
 *
 * @param low the largest lagged value of the low regime; NaN where no thresholds exist and one regime is fitted
 * @param high the largest lagged value of the middle regime
 * @param bits its code length
 */
public record Piece(int from, int to, double low, double high, double bits) {
    boolean hasThresholds() {
        return !Double.isNaN(low);
    }

    /** The paper's equation 9: the number of breaks, their places, and each piece. */
    public static double descriptionLength(List<Piece> pieces) {
        double bits = CodeLength.ofInteger(pieces.size() - 1);
        for (Piece piece : pieces) {
            bits += CodeLength.ofInteger(piece.from) + piece.bits;
        }
        return bits;
    }
}
