/* SPDX-License-Identifier: GPL-2.0-only */
/* As much of the kernel's API as driver/text/ and driver/render/ use, for the host. */
#ifndef UNIT_KERNEL_H
#define UNIT_KERNEL_H

#include <assert.h>
#include <ctype.h>
#include <errno.h>
#include <linux/types.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/types.h>

#define s8 __s8
#define u8 __u8
#define u16 __u16
#define u32 __u32
#define u64 __u64
#define U8_MAX UINT8_MAX
#define U16_MAX UINT16_MAX
#define U32_MAX UINT32_MAX
#define S64_MAX INT64_MAX
#define MSEC_PER_SEC 1000L
#define NSEC_PER_MSEC 1000000L

#define fallthrough __attribute__((__fallthrough__))
#define noinline __attribute__((__noinline__))
#define likely(x) (x)
#define unlikely(x) (x)
#define get_random_u32() ((u32)random())
#define WRITE_ONCE(x, value) ((x) = (value))
#define cond_resched() ((void)0)
#define ARRAY_SIZE(...) (sizeof(__VA_ARGS__) / sizeof(*(__VA_ARGS__)))
#define DIV_ROUND_UP(n, d) ({ __auto_type d_ = (d); ((n) + d_ - 1) / d_; })
#define div_u64(n, d) ((u64)(n) / (u32)(d))

#define min(a, b) ({ __auto_type min_a = (a); __auto_type min_b = (b); \
		     min_a < min_b ? min_a : min_b; })
#define max(a, b) ({ __auto_type max_a = (a); __auto_type max_b = (b); \
		     max_a > max_b ? max_a : max_b; })
#define min_t(type, a, b) ({ type pair_[] = { (a), (b) }; min(pair_[0], pair_[1]); })
#define max_t(type, a, b) ({ type pair_[] = { (a), (b) }; max(pair_[0], pair_[1]); })
#define clamp(x, low, high) min(max(x, low), high)
#define swap(a, b) ({ __auto_type a_ = &(a); __auto_type b_ = &(b); \
		      __auto_type was_ = *a_; *a_ = *b_; *b_ = was_; })

#define size_mul(a, b) ((size_t)(a) * (b))
#define element_size(p, ...) sizeof(*(p)->__VA_ARGS__)
#define struct_size(p, member, n) \
	({ typeof(p) p_; sizeof(*p_) + element_size(p_, member) * (n); })

#define ERR_PTR(err) ((void *)(long)(err))
#define PTR_ERR(p) ((long)(p))
#define IS_ERR(p) ((unsigned long)(p) >= -4095UL)

/* If it is N, the Nth allocation from now fails. */
extern unsigned int failing_allocation;
extern long live_allocations;

enum gfp { GFP_KERNEL_ACCOUNT };

void *kmalloc(size_t size, enum gfp flags);
void *kvzalloc(size_t size, enum gfp flags);
void kfree(void *p);
#define kzalloc kvzalloc
#define kvfree kfree

void memset32(u32 *p, u32 value, size_t count);
const void *memchr_inv(const void *p, int value, size_t count);

#define refcount_t unsigned int
#define refcount_set(r, n) (*(r) = (n))
#define refcount_inc(r) (++*(r))
#define refcount_dec_and_test(r) (!--*(r))

struct list_head {
	struct list_head *next, *prev;
};

void INIT_LIST_HEAD(struct list_head *head);
void list_add_tail(struct list_head *node, struct list_head *head);
void list_splice_init(struct list_head *list, struct list_head *head);
void list_del(struct list_head *node);
bool list_empty(const struct list_head *head);
#define list_entry(node, type, member) ((void *)((char *)(node) - offsetof(type, member)))
#define list_first_entry(head, type, member) list_entry((head)->next, type, member)

#endif
