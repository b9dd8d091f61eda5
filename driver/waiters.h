/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The open files that may be waiting for a zone.
 *
 * wake_up() keeps interrupts off until it has been through a whole wait queue,
 * and thousands of files can wait for room. So each has a wait queue to itself,
 * and a work item wakes them in turn, at no cost to the refresh thread.
 */
#ifndef LEDMSG_WAITERS_H
#define LEDMSG_WAITERS_H

#include <linux/atomic.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

struct ledmsg_waiter {
	struct list_head node;
	wait_queue_head_t wait;
};

struct ledmsg_waiters {
	struct mutex lock;	/* guards the list */
	struct list_head list;
	struct work_struct work;
	atomic_t wakes;
};

void ledmsg_waiters_init(struct ledmsg_waiters *waiters);
void ledmsg_waiters_release(struct ledmsg_waiters *waiters);
void ledmsg_waiters_add(struct ledmsg_waiters *waiters, struct ledmsg_waiter *waiter);
void ledmsg_waiters_remove(struct ledmsg_waiters *waiters, struct ledmsg_waiter *waiter);
void ledmsg_waiters_wake(struct ledmsg_waiters *waiters);

/* Take a ticket, test the condition, and then wait for a wake that is later than the ticket. */
static inline int ledmsg_waiters_ticket(struct ledmsg_waiters *waiters)
{
	return atomic_read_acquire(&waiters->wakes);
}

int ledmsg_waiters_wait(struct ledmsg_waiters *waiters, struct ledmsg_waiter *waiter, int ticket);

#endif
