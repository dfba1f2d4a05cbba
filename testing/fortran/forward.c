// The preloaded half of the bridge: it hands a test program's calls to stand-in.ts, one round trip each.
// shim.ts appends one stub for each routine to this text.
//
// A message is made of doubles: its size in bytes, the routine's number, and for each argument a scalar's value or an
// array's length; then the arrays, each padded to 8 bytes. The reply is the same, with `info` for the number.
#define _GNU_SOURCE
#include <ctype.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <unistd.h>

#define LIST(...) sizeof((long[]){__VA_ARGS__}) / sizeof(long), (long[]){__VA_ARGS__}
#define min(...) extreme(-1, LIST(__VA_ARGS__))
#define max(...) extreme(1, LIST(__VA_ARGS__))
#define is(letter, letters) (strchr(letters, toupper(letter)) != NULL)
#define mat(ld, rows, cols) ((rows) > 0 && (cols) > 0 ? (ld) * ((cols) - 1) + (rows) : 0)
#define op(trans, ld, rows, cols) (is(trans, "TC") ? mat(ld, cols, rows) : mat(ld, rows, cols))

typedef struct {
  double value; // a scalar, or the length of an array
  int *array;
  long words; // how many 4-byte words of the array cross the pipe
} Argument;

extern void xerbla_(const char *name, int *position, size_t length);
static int calls, replies;

static long extreme(int sign, int count, const long *values) {
  long best = values[0];
  for (int i = 1; i < count; i++)
    if (sign * values[i] > sign * best) best = values[i];
  return best;
}

__attribute__((constructor)) static void open_pipes(void) {
  prctl(PR_SET_PDEATHSIG, SIGKILL); // a run that is timed out takes its test program with it
  calls = open(getenv("CALLS"), O_WRONLY);
  replies = open(getenv("REPLIES"), O_RDONLY);
  fcntl(calls, F_SETPIPE_SZ, 1 << 20);
  fcntl(replies, F_SETPIPE_SZ, 1 << 20);
}

static void exchange(const char *message, char *reply, size_t bytes) {
  for (ssize_t done = 0, count; done < bytes; done += count)
    if ((count = write(calls, message + done, bytes - done)) <= 0) exit(3);
  for (ssize_t done = 0, count; done < bytes; done += count)
    if ((count = read(replies, reply + done, bytes - done)) <= 0) exit(3);
}

static void forward(int number, const char *name, int count, const Argument *arg) {
  static double *message;
  static size_t capacity;
  size_t start[count], size = 2 + count;
  for (int i = 0; i < count; i++) start[i] = size, size += (arg[i].words + 1) / 2;
  if (size > capacity) message = realloc(message, 2 * (capacity = size) * sizeof(double));
  double *reply = message + size;

  message[0] = size * sizeof(double);
  message[1] = number;
  for (int i = 0; i < count; i++) {
    message[2 + i] = arg[i].value;
    memcpy(message + start[i], arg[i].array, 4 * arg[i].words);
  }
  exchange((char *)message, (char *)reply, size * sizeof(double));

  // Only what changed is written back, since callers alias the arrays that they do not use.
  for (int i = 0; i < count; i++) {
    const int *before = (int *)(message + start[i]), *after = (int *)(reply + start[i]);
    for (long at = 0; at < arg[i].words; at++)
      if (after[at] != before[at]) arg[i].array[at] = after[at];
  }
  int position = -reply[1];
  if (position > 0) xerbla_(name, &position, strlen(name));
}
