/* Explicit Euler on Nixon's system (3.22). */
double euler(double n, double p, double h, long steps)
{
    for (long i = 0; i < steps; i++) {
        double dn = n * (1 - p), dp = p * (n - 2);
        n += h * dn;
        p += h * dp;
    }
    return n;
}
