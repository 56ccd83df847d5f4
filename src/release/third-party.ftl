Separatrix is under the Apache License 2.0, whose text is in ../LICENSE.

The folder lib holds these libraries, unchanged. The folders beside this file hold the licences and
notices that their jars carry. The source of each is at its address.
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.groupId}:${library.artifactId}:${library.version} ${library.url!""}
<#list library.licenses as license>
    ${license.name!""} ${license.url!""}
</#list>
</#list>
