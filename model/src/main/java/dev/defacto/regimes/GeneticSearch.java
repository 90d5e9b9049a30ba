package dev.defacto.regimes;

import dev.defacto.work.WorkDone;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The paper's optimiser, an island-model genetic algorithm. A candidate is a list of pieces. Parents are drawn by rank;
 * a child takes each break, with the thresholds that follow it, from either parent, or is a mutation of one. Each
 * island keeps its best candidate, and sends its best to the next island every few generations.
 */
public final class GeneticSearch {
    private static final double CROSSOVER = 0.6;
    private static final int GENERATIONS_BETWEEN_MIGRATIONS = 5;
    private static final int MIGRANTS = 2;
    private static final int THRESHOLD_DRAWS = 8;
    private static final int MOST_INITIAL_BREAKS = 12;

    private record Candidate(List<Piece> pieces, double bits) {}

    private static final Comparator<Candidate> FITTEST_FIRST = Comparator.comparingDouble(Candidate::bits);

    private final Pairs pairs;
    private final UniformRandomProvider random;

    private final long candidatesToMake;
    private long candidatesMade;

    private GeneticSearch(Pairs pairs, RegimeOptions.Genetic size, UniformRandomProvider random) {
        candidatesToMake = size.islands() * (size.population() + (long) size.generations() * (size.population() - 1));
        this.pairs = pairs;
        this.random = random;
    }

    /** Evolves for as long as {@code goOn} accepts the number of generations so far. */
    public static List<Piece> run(
            Pairs pairs, RegimeOptions.Genetic size, UniformRandomProvider random, IntPredicate goOn) {
        GeneticSearch search = new GeneticSearch(pairs, size, random);
        List<List<Candidate>> islands = Stream.generate(() -> Stream.generate(search::founder)
                        .limit(size.population())
                        .sorted(FITTEST_FIRST)
                        .toList())
                .limit(size.islands())
                .toList();
        for (int generation = 0; goOn.test(generation); generation++) {
            islands = islands.stream().map(search::breed).toList();
            if ((generation + 1) % GENERATIONS_BETWEEN_MIGRATIONS == 0) {
                islands = migrate(islands);
            }
        }
        return islands.stream()
                .map(island -> island.get(0))
                .min(FITTEST_FIRST)
                .orElseThrow()
                .pieces();
    }

    private static List<List<Candidate>> migrate(List<List<Candidate>> islands) {
        return IntStream.range(0, islands.size())
                .mapToObj(i -> Stream.concat(
                                islands.get(i).stream().limit(islands.get(i).size() - MIGRANTS),
                                islands.get((i + 1) % islands.size()).stream().limit(MIGRANTS))
                        .sorted(FITTEST_FIRST)
                        .toList())
                .toList();
    }

    private List<Candidate> breed(List<Candidate> island) {
        List<Candidate> children = new ArrayList<>(List.of(island.get(0)));
        while (children.size() < island.size()) {
            children.add(
                    random.nextDouble() < CROSSOVER ? cross(parent(island), parent(island)) : mutate(parent(island)));
        }
        children.sort(FITTEST_FIRST);
        return children;
    }

    /** The chance of a rank falls about as its inverse. */
    private List<Piece> parent(List<Candidate> island) {
        return island.get(Math.min(island.size(), (int) Math.pow(island.size() + 1, random.nextDouble())) - 1)
                .pieces();
    }

    private Candidate founder() {
        List<Piece> genes = new ArrayList<>(List.of(unfitted(0)));
        random.ints(random.nextInt(MOST_INITIAL_BREAKS + 1), 0, pairs.size())
                .forEach(date -> genes.add(unfitted(date)));
        return develop(genes);
    }

    private Candidate cross(List<Piece> mother, List<Piece> father) {
        NavigableMap<Integer, Piece> genes = new TreeMap<>();
        Set<Integer> mothers = mother.stream().map(Piece::from).collect(Collectors.toSet());
        mother.stream()
                .filter(piece -> piece.from() == 0
                        || father.stream().anyMatch(other -> other.from() == piece.from())
                        || random.nextBoolean())
                .forEach(piece -> genes.put(piece.from(), piece));
        father.stream()
                .filter(piece ->
                        random.nextBoolean() && (!mothers.contains(piece.from()) || genes.containsKey(piece.from())))
                .forEach(piece -> genes.put(piece.from(), piece));
        return develop(new ArrayList<>(genes.values()));
    }

    private Candidate mutate(List<Piece> parent) {
        List<Piece> genes = new ArrayList<>(parent);
        int index = random.nextInt(genes.size());
        Piece piece = genes.get(index);
        int kind = random.nextInt(5);
        if (kind == 0) {
            genes.add(unfitted(random.nextInt(pairs.size())));
        } else if (kind == 1 && index > 0) {
            genes.remove(index);
        } else if (kind == 2 && index > 0) {
            int shift = ((int) Math.pow(pairs.minSegment, random.nextDouble())) * (random.nextBoolean() ? 1 : -1);
            genes.set(index, new Piece(piece.from() + shift, -1, piece.low(), piece.high(), 0));
        } else {
            double kept = random.nextBoolean() ? piece.low() : piece.high();
            double drawn = pairs.lagged[random.nextInt(piece.from(), piece.to())];
            genes.set(index, new Piece(piece.from(), -1, Math.min(kept, drawn), Math.max(kept, drawn), 0));
        }
        return develop(genes);
    }

    private static Piece unfitted(int from) {
        return new Piece(from, -1, Double.NaN, Double.NaN, 0);
    }

    /** Drops breaks that leave too short a piece, and fits the pieces whose genes changed. */
    private Candidate develop(List<Piece> genes) {
        genes.sort(Comparator.comparingInt(Piece::from));
        List<Piece> kept = new ArrayList<>();
        for (Piece gene : genes) {
            if (kept.isEmpty()
                    ? gene.from() == 0
                    : gene.from() - kept.get(kept.size() - 1).from() >= pairs.minSegment
                            && gene.from() <= pairs.size() - pairs.minSegment) {
                kept.add(gene);
            }
        }
        List<Piece> pieces = IntStream.range(0, kept.size())
                .mapToObj(i ->
                        fit(kept.get(i), i + 1 < kept.size() ? kept.get(i + 1).from() : pairs.size()))
                .toList();
        WorkDone.reached(++candidatesMade, candidatesToMake);
        return new Candidate(pieces, Piece.descriptionLength(pieces));
    }

    private Piece fit(Piece gene, int to) {
        if (gene.to() == to) {
            return gene;
        }
        double low = gene.low();
        double high = gene.high();
        for (int draw = 0; draw < THRESHOLD_DRAWS; draw++) {
            double bits = Double.isNaN(low)
                    ? Double.POSITIVE_INFINITY
                    : new HeldThresholds(pairs, low, high, new int[] {gene.from(), to}).bits(0, 1);
            if (Double.isFinite(bits)) {
                return new Piece(
                        gene.from(), to, observed(gene.from(), to, low), observed(gene.from(), to, high), bits);
            }
            double one = pairs.lagged[random.nextInt(gene.from(), to)];
            double other = pairs.lagged[random.nextInt(gene.from(), to)];
            low = Math.min(one, other);
            high = Math.max(one, other);
        }
        // Valid thresholds are rare or absent here, as in a peg, and only a search can tell which.
        return pairs.good(gene.from(), to);
    }

    /** The largest lagged value of the stretch that is not above a threshold. */
    private double observed(int from, int to, double threshold) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int t = from; t < to; t++) {
            largest = pairs.lagged[t] <= threshold && pairs.lagged[t] > largest ? pairs.lagged[t] : largest;
        }
        return largest;
    }
}
