import type { Group } from './table.ts';

// prettier-ignore
export const COLLECTION_RULES: Group[] = [
  { title: 'Collections and their constraints', rules: [
    ['VkBufferCollectionCreateInfoFUCHSIA-collectionToken-06393', 'A collection is made from an unspent Sysmem token.'],
    ['vkSetBufferCollectionImageConstraintsFUCHSIA-collection-06394', 'Image constraints are the first that a collection gets.'],
    ['vkSetBufferCollectionBufferConstraintsFUCHSIA-collection-06403', 'So are buffer constraints.'],
    ['vkGetBufferCollectionPropertiesFUCHSIA-None-06405', 'Constraints are set before the properties are asked for.'],
    ['VkBufferConstraintsInfoFUCHSIA-requiredFormatFeatures-06404', 'Buffer constraints require only features that buffers can have.'],
    ['VkImageConstraintsInfoFUCHSIA-pFormatConstraints-06395', 'Each image format requires some feature.'],
    ['VkImageConstraintsInfoFUCHSIA-pFormatConstraints-06396', 'A format that is to be sampled requires that feature.'],
    ['VkImageConstraintsInfoFUCHSIA-pFormatConstraints-06397', 'A format for storage images requires that feature.'],
    ['VkImageConstraintsInfoFUCHSIA-pFormatConstraints-06398', 'A format for colour attachments requires that feature.'],
    ['VkImageConstraintsInfoFUCHSIA-pFormatConstraints-06399', 'A format for depth and stencil attachments requires that feature.'],
    ['VkImageConstraintsInfoFUCHSIA-pFormatConstraints-06400', 'A format for input attachments requires one of the last two.'],
    ['VkImageConstraintsInfoFUCHSIA-attachmentFragmentShadingRate-06401', 'A format for shading rate attachments requires that feature, if the device has them.', 'shadingRates'],
    ['VkSysmemColorSpaceFUCHSIA-colorSpace-06402', "Each colour space is one of Sysmem's."],
    ['vkDestroyBufferCollectionFUCHSIA-collection-06407', 'Images and buffers may live on after their collection.', 'permission'],
  ] },
  { title: "A collection's images and buffers", rules: [
    ['vkCreateBuffer-pNext-06387', "A buffer is created as its collection's constraints described it."],
    ['VkBufferCollectionBufferCreateInfoFUCHSIA-index-06388', "Its index is below the collection's `bufferCount`."],
    ['vkCreateImage-pNext-06389', 'An image is created as the negotiation chose, but for its extent and usage.'],
    ['VkBufferCollectionImageCreateInfoFUCHSIA-index-06391', "Its index is below the collection's `bufferCount`."],
    ['VkImageCreateInfo-pNext-06390', 'An image that gets imported memory names its collection when it is created.'],
    ['vkBindImageMemory-image-06392', 'An image that names a collection gets imported memory.'],
  ] },
  { title: "Importing a collection's memory", rules: [
    ['VkImportMemoryBufferCollectionFUCHSIA-index-06406', "The index is below the collection's `bufferCount`."],
    ['VkMemoryAllocateInfo-pNext-06383', 'The import is dedicated to an image or a buffer.'],
    ['VkMemoryAllocateInfo-image-06384', 'That image was created from a collection.'],
    ['VkMemoryAllocateInfo-image-06381', 'It was created for this collection and index.'],
    ['VkMemoryAllocateInfo-buffer-06385', 'That buffer was created from a collection.'],
    ['VkMemoryAllocateInfo-buffer-06380', 'It was created for this collection and index.'],
    ['VkMemoryAllocateInfo-allocationSize-06382', 'The size is exactly what the image or buffer requires.'],
    ['VkMemoryAllocateInfo-memoryTypeIndex-06386', "The memory type is one that the collection's properties list."],
  ] },
];
