/**
 * What the frequency job does with the whole network at once, from a small summary of each station. Read {@code
 * Network} first.
 */
package org.floodstat.job.network;
