// SPDX-License-Identifier: GPL-2.0-only
/* The open files that may be waiting for a zone. */
#include <linux/sched.h>

#include "waiters.h"

static void waiters_wake_each(struct work_struct *work)
{
	struct ledmsg_waiters *waiters = container_of(work, struct ledmsg_waiters, work);
	struct ledmsg_waiter *waiter;

	mutex_lock(&waiters->lock);
	list_for_each_entry(waiter, &waiters->list, node) {
		wake_up(&waiter->wait);
		cond_resched();
	}
	mutex_unlock(&waiters->lock);
}

void ledmsg_waiters_init(struct ledmsg_waiters *waiters)
{
	mutex_init(&waiters->lock);
	INIT_LIST_HEAD(&waiters->list);
	INIT_WORK(&waiters->work, waiters_wake_each);
}

void ledmsg_waiters_release(struct ledmsg_waiters *waiters)
{
	cancel_work_sync(&waiters->work);
	mutex_destroy(&waiters->lock);
}

void ledmsg_waiters_add(struct ledmsg_waiters *waiters, struct ledmsg_waiter *waiter)
{
	init_waitqueue_head(&waiter->wait);
	mutex_lock(&waiters->lock);
	list_add_tail(&waiter->node, &waiters->list);
	mutex_unlock(&waiters->lock);
}

void ledmsg_waiters_remove(struct ledmsg_waiters *waiters, struct ledmsg_waiter *waiter)
{
	mutex_lock(&waiters->lock);
	list_del(&waiter->node);
	mutex_unlock(&waiters->lock);
}

void ledmsg_waiters_wake(struct ledmsg_waiters *waiters)
{
	/* Pairs with ledmsg_waiters_ticket(): whoever has the new ticket sees the change. */
	atomic_inc_return_release(&waiters->wakes);
	schedule_work(&waiters->work);
}

int ledmsg_waiters_wait(struct ledmsg_waiters *waiters, struct ledmsg_waiter *waiter, int ticket)
{
	return wait_event_interruptible(waiter->wait, ledmsg_waiters_ticket(waiters) != ticket);
}
