/** Settings, and the errors that a user can put right. */
package dev.mainstay.jobs.config;
