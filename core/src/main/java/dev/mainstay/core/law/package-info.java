/** The names of the laws of life that can be fitted, and the factors that may bear on a life. */
package dev.mainstay.core.law;
