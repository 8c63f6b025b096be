<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<fileEntries xmlns="http://schemas.mathworks.com/package/2013/filesystemManifest"
    createdByEncoding="UTF-8" createdByPlatform="glnxa64" version="2.0">
${fileEntries}
</fileEntries>
