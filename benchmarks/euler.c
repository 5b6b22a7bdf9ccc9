/* Explicit Euler on the Lotka-Volterra model, with the parameters given at run time as ours are. */
double euler(double n, double p, double a, double b, double c, double d, double h, long steps)
{
    for (long i = 0; i < steps; i++) {
        double dn = n * (a - b * p), dp = p * (c * n - d);
        n += h * dn;
        p += h * dp;
    }
    return n;
}
