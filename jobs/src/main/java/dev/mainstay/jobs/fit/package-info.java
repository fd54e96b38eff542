/** The fit stage: a life model, costs and today's practice for every item. */
package dev.mainstay.jobs.fit;
