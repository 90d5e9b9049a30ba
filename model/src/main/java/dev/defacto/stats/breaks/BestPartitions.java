package dev.defacto.stats.breaks;

/** The partitions that fit a regression best, for each number of breaks. */
public interface BestPartitions {

    Partition partition(int breaks);

    /** The residual sum of squares in any partition's segments. */
    double ssr(Partition partition);

    Criteria criteria(Partition partition);
}
