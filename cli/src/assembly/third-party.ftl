ergobench is under the MIT licence; see LICENSE. The folder lib also holds the libraries below, unchanged.

The folder licenses has the texts of the Apache License 2.0, the GNU LGPL 2.1 and jHDF's MIT licence, and the licence and notice files
that each library carries. JFreeChart is a jar of its own, so you may replace it with another build. The source of each
library is at its address below, and on Maven Central under the same coordinates.

The jar of the reports holds the font DejaVu Sans, whose licence is reports/src/main/resources/ergobench/fonts/LICENSE.
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.groupId}:${library.artifactId}:${library.version}
  ${entry.getValue()?join("; ")}
  ${library.url!"(no address is given)"}
</#list>
