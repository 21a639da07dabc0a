/* An independent source of equilibrium values for the XY lattice: single-spin Metropolis updates, with
 * no step size to bias them and no code in common with the harness.
 *
 *   gcc -O2 metropolis.c -o metropolis -lm
 *   ./metropolis SIDE TEMPERATURE SWEEPS
 *
 * Prints the energy per spin, its standard deviation, and the mean length of the magnetisation vector.
 * The errors come from 50 batches; one more before them is the burn-in.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define BATCHES 50

static void print(const char *name, const double *batch) {
  double mean = 0, squares = 0;
  for (int b = 1; b <= BATCHES; b++) mean += batch[b] / BATCHES;
  for (int b = 1; b <= BATCHES; b++) squares += (batch[b] - mean) * (batch[b] - mean);
  printf("%s %.6f +- %.6f\n", name, mean, sqrt(squares / BATCHES / (BATCHES - 1)));
}

int main(int argc, char **argv) {
  if (argc != 4) return fputs("usage: metropolis SIDE TEMPERATURE SWEEPS\n", stderr), 2;
  int side = atoi(argv[1]), sites = side * side;
  double temperature = atof(argv[2]), *c = malloc(sites * sizeof *c), *s = calloc(sites, sizeof *s);
  double energy[BATCHES + 1] = {0}, spread[BATCHES + 1] = {0}, length[BATCHES + 1] = {0};
  double u = -2.0 * sites, *angle = calloc(sites, sizeof *angle);
  long sweeps = (long)atof(argv[3]) / BATCHES;
  for (int i = 0; i < sites; i++) c[i] = 1;
  srand48(2021);

  for (int b = 0; b <= BATCHES; b++) {
    for (long sweep = 0; sweep < sweeps; sweep++) {
      double mc = 0, ms = 0;
      for (int i = 0; i < sites; i++) {
        int row = i - i % side, e = row + (i + 1) % side, w = row + (i + side - 1) % side;
        int n = (i + sites - side) % sites, d = (i + side) % sites;
        double tried = angle[i] + 4 * sqrt(temperature) * (drand48() - 0.5), tc = cos(tried), ts = sin(tried);
        double rise = (c[i] - tc) * (c[e] + c[w] + c[n] + c[d]) + (s[i] - ts) * (s[e] + s[w] + s[n] + s[d]);
        if (rise < 0 || drand48() < exp(-rise / temperature)) angle[i] = tried, c[i] = tc, s[i] = ts, u += rise;
        mc += c[i], ms += s[i];
      }
      energy[b] += u / sites / sweeps, spread[b] += u * u / sites / sites / sweeps;
      length[b] += hypot(mc, ms) / sites / sweeps;
    }
    spread[b] = sqrt(spread[b] - energy[b] * energy[b]);
  }
  print("energy", energy), print("spread", spread), print("length", length);
  return 0;
}
