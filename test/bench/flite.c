/* flite FILE PASSES: prints the sentences a second of Flite's tokenization and text analysis, with no synthesis. */
#include <flite/flite.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define MOST_LINES 100000

cst_voice *register_cmu_us_kal(const char *voice_dir);

int main(int argc, char **argv) {
  static char *lines[MOST_LINES];
  char line[8192];
  int count = 0;
  FILE *file = argc == 3 ? fopen(argv[1], "r") : NULL;
  if (!file) return 2;
  while (count < MOST_LINES && fgets(line, sizeof line, file)) lines[count++] = strdup(line);
  int passes = atoi(argv[2]);

  flite_init();
  cst_voice *voice = register_cmu_us_kal(NULL);
  struct timespec from, to;
  clock_gettime(CLOCK_MONOTONIC, &from);
  for (int index = 0; index < passes * count; index++) {
    cst_utterance *utterance = new_utterance();
    utt_set_input_text(utterance, lines[index % count]);
    utt_init(utterance, voice);
    default_tokenization(utterance);
    default_textanalysis(utterance);
    delete_utterance(utterance);
  }
  clock_gettime(CLOCK_MONOTONIC, &to);
  printf("%f\n", passes * count / (to.tv_sec - from.tv_sec + (to.tv_nsec - from.tv_nsec) / 1e9));
  return 0;
}
