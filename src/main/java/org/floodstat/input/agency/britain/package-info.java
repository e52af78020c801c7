/**
 * The formats of the UK National River Flow Archive. Start with {@link
 * org.floodstat.input.agency.britain.BritishFormats}.
 */
package org.floodstat.input.agency.britain;
