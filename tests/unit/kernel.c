// SPDX-License-Identifier: GPL-2.0-only
/* The functions of include/kernel.h. */

unsigned int failing_allocation;
long live_allocations;

void *kmalloc(size_t size, enum gfp flags)
{
	if (failing_allocation && !--failing_allocation)
		return NULL;
	live_allocations++;
	return malloc(size);
}

void *kvzalloc(size_t size, enum gfp flags)
{
	void *p = kmalloc(size, flags);

	return p ? memset(p, 0, size) : NULL;
}

void kfree(void *p)
{
	live_allocations -= !!p;
	free(p);
}

void memset32(u32 *p, u32 value, size_t count)
{
	while (count--)
		*p++ = value;
}

const void *memchr_inv(const void *p, int value, size_t count)
{
	const u8 *byte;

	for (byte = p; count--; byte++)
		if (*byte != value)
			return byte;
	return NULL;
}

void INIT_LIST_HEAD(struct list_head *head)
{
	head->next = head;
	head->prev = head;
}

void list_add_tail(struct list_head *node, struct list_head *head)
{
	node->next = head;
	node->prev = head->prev;
	head->prev->next = node;
	head->prev = node;
}

void list_splice_init(struct list_head *list, struct list_head *head)
{
	while (!list_empty(list)) {
		struct list_head *node = list->prev;

		list_del(node);
		list_add_tail(node, head->next);
	}
}

void list_del(struct list_head *node)
{
	node->prev->next = node->next;
	node->next->prev = node->prev;
}

bool list_empty(const struct list_head *head)
{
	return head->next == head;
}
