/* Preloaded to count the calling thread's heap allocations (glibc only). */
#include <stddef.h>

void* __libc_malloc(size_t);
void* __libc_calloc(size_t, size_t);
void* __libc_realloc(void*, size_t);
void* __libc_memalign(size_t, size_t);

static __thread long count __attribute__((tls_model("initial-exec")));

long allocations(void) { return count; }

void* malloc(size_t size) { return ++count, __libc_malloc(size); }
void* calloc(size_t items, size_t size) { return ++count, __libc_calloc(items, size); }
void* realloc(void* old, size_t size) { return ++count, __libc_realloc(old, size); }
void* aligned_alloc(size_t boundary, size_t size) {
  return ++count, __libc_memalign(boundary, size);
}
int posix_memalign(void** result, size_t boundary, size_t size) {
  return !(*result = aligned_alloc(boundary, size));
}
