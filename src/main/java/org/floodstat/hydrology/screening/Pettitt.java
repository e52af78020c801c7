package org.floodstat.hydrology.screening;

/** One sudden change at an unknown year (Pettitt 1979). */
final class Pettitt {
    private Pettitt() {}

    static Outcome test(Ranks record) {
        double n = record.size();
        double u = 0;
        double largest = 0;
        int before = 0;
        for (int i = 0; i < record.size(); i++) {
            u += 2 * record.ranks()[i] - (n + 1);
            if (Math.abs(u) > largest) {
                largest = Math.abs(u);
                before = i;
            }
        }
        double p = Math.min(1, 2 * Math.exp(-6 * largest * largest / (n * n * n + n * n)));
        return new Outcome(largest, p, record.years()[before]);
    }
}
