agentsmd is under the Apache License 2.0, in ../LICENSE.

The Java runtime is OpenJDK, under the GPL version 2 with the Classpath Exception. Its licences are in
../runtime/legal, and ../runtime/release gives its version.

The jar holds the libraries below, unchanged. The licence and notice files that they come with are in the
folders beside this file.

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${library.groupId}:${library.artifactId}:${library.version} ${library.url!""}
<#list entry.getValue() as licence>
    ${licence}
</#list>
</#list>
