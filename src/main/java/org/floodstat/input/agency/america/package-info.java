/**
 * The formats of the services of the Americas. Start with {@link org.floodstat.input.agency.america.AmericanFormats}.
 */
package org.floodstat.input.agency.america;
